import type { JSX } from "react";
import { Popover } from "../parts/Popover.tsx";
import { configure } from "../store/settings.ts";
import { report, useDocument, useStore } from "../store/store.ts";
import { copy, copyText } from "./deliver.ts";

/** Loaded on first use. */
const exporters = (): Promise<typeof import("./exports.ts")> => import("./exports.ts");

function Item({
  label,
  hint,
  disabled,
  run,
}: {
  label: string;
  hint?: string;
  disabled?: boolean;
  run(): Promise<void>;
}): JSX.Element {
  return (
    <button type="button" className="menu-item" disabled={disabled} data-closes onClick={() => run().catch(report)}>
      {label}
      {hint && <small>{hint}</small>}
    </button>
  );
}

export function ExportButtons(): JSX.Element {
  const { abilities } = useDocument();
  const redact = useStore((state) => state.redact);
  const onText = useStore((state) => state.provenance?.type === "text");
  return (
    <span className="export-buttons">
      <button
        type="button"
        className="button primary"
        onClick={() =>
          exporters()
            .then(({ savePng }) => savePng())
            .catch(report)
        }
      >
        Export PNG
      </button>
      <Popover className="button primary" button="▾" label="Other exports">
        <label className="menu-item">
          <input
            type="checkbox"
            role="switch"
            aria-checked={redact}
            checked={redact}
            onChange={(event) => configure({ redact: event.target.checked })}
          />{" "}
          Redact
          <small>Replaces the text and the file’s name. Style names and patterns stay.</small>
        </label>
        <span className="menu-heading">Copy</span>
        <Item
          label="Copy the picture"
          run={() =>
            copy(
              "image/png",
              exporters().then(({ cardPng }) => cardPng()),
              "The picture",
            )
          }
        />
        <Item
          label="Copy the table as Markdown"
          run={() =>
            copyText(
              exporters().then(({ markdown }) => markdown()),
              "The table",
            )
          }
        />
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
      </Popover>
    </span>
  );
}
