import type { JSX } from "react";
import { CaseItems } from "../cases/entry.tsx";
import { Popover } from "../parts/Popover.tsx";
import { configure } from "../store/settings.ts";
import { report, useDocument, useStore } from "../store/store.ts";
import { useExportChoices } from "./choices.ts";
import { copy, copyText } from "./deliver.ts";

/** Loaded on first use. */
const exporters = (): Promise<typeof import("./exports.ts")> => import("./exports.ts");

const failed = (error: unknown): void => report(error, "The export could not be made.");
const savePng = async (): Promise<void> => (await exporters()).savePng();
const png = async (): Promise<Blob> => (await exporters()).cardPng();
const markdown = async (): Promise<string> => (await exporters()).markdown();

interface ItemProps {
  label: string;
  hint?: string;
}

function Item({ label, hint, disabled, run }: ItemProps & { disabled?: boolean; run(): Promise<void> }): JSX.Element {
  return (
    <button type="button" className="menu-item" disabled={disabled} data-closes onClick={() => run().catch(failed)}>
      {label}
      {hint && <small>{hint}</small>}
    </button>
  );
}

function Switch({ label, hint, on, set }: ItemProps & { on: boolean; set(on: boolean): void }): JSX.Element {
  return (
    <label className="menu-item">
      <input
        type="checkbox"
        role="switch"
        aria-checked={on}
        checked={on}
        onChange={(event) => set(event.target.checked)}
      />{" "}
      {label}
      {hint && <small>{hint}</small>}
    </label>
  );
}

export function ExportButtons(): JSX.Element {
  const { abilities } = useDocument();
  const { onlySelectedRow, withPage } = useExportChoices();
  const redact = useStore((state) => state.redact);
  const hasPdf = useStore((state) => Boolean(state.pdf));
  const onText = useStore((state) => state.provenance?.type === "text");
  return (
    <span className="export-buttons">
      <button type="button" className="button primary" onClick={() => savePng().catch(failed)}>
        Export PNG
      </button>
      <Popover className="button primary" button="▾" label="Other exports">
        <Switch
          label="Redact"
          hint="Replaces the text and the file’s name. Style names and patterns stay."
          on={redact}
          set={(on) => configure({ redact: on })}
        />
        <Switch
          label="Only the selected row"
          on={onlySelectedRow}
          set={(on) => useExportChoices.setState({ onlySelectedRow: on })}
        />
        {(abilities.pages || hasPdf) && (
          <Switch
            label="With a crop of the page"
            on={withPage}
            set={(on) => useExportChoices.setState({ withPage: on })}
          />
        )}
        <span className="menu-heading">Copy</span>
        <Item label="Copy the picture" run={() => copy("image/png", png(), "The picture")} />
        <Item label="Copy the table as Markdown" run={() => copyText(markdown(), "The table")} />
        <span className="menu-heading">Download</span>
        <Item label="Graph as SVG" run={async () => (await exporters()).saveSvg()} />
        <Item label="Table as Markdown" run={async () => (await exporters()).saveMarkdown()} />
        <Item label="Findings as CSV" run={async () => (await exporters()).saveCsv()} />
        {abilities.reproduction && (
          <Item
            label="Minimal reproduction"
            hint={onText ? "A small document with this paragraph, and only what it needs." : "Select some text first."}
            disabled={!onText}
            run={async () => (await exporters()).saveReproduction()}
          />
        )}
        <CaseItems />
      </Popover>
    </span>
  );
}
