import { type JSX, type SubmitEvent, useId, useState } from "react";
import type { Owner } from "../../cascade/overlay.ts";
import type { Cell, Provenance, RowView } from "../../worker/views.ts";
import { useAnswer } from "../store/answers.ts";
import { tryEdit } from "../store/settings.ts";
import { getState, report, setState } from "../store/store.ts";
import { nameOf, winningCell } from "./table-shape.ts";

/** A style, rule or piece of content in which a value can be set. */
interface Site {
  key: string;
  label: string;
  owner: Owner;
  prefix: string;
  columns: number[];
}

const MAX_SITES = 200;
const keyOf = (owner: Owner, prefix = ""): string =>
  JSON.stringify([owner.type, "id" in owner ? owner.id : owner.index, prefix]);

function sitesOf({ columns, slots }: Provenance): Site[] {
  const sites = new Map<string, Site>();
  for (const { owner, role } of slots) {
    const label = `By hand, on this ${role === "run" ? "text" : role}`;
    sites.set(keyOf(owner), { key: keyOf(owner), label, owner, prefix: "", columns: [] });
  }
  const editable = columns.slice(0, MAX_SITES);
  for (const [index, column] of editable.entries()) {
    const { owner, prefix = "" } = column;
    if (!owner) continue;
    const namesake = editable.some(
      (other) =>
        other !== column &&
        other.label === column.label &&
        (other.layerKind === column.layerKind || column.layerKind === "default"),
    );
    const label = namesake ? nameOf(column) : column.label;
    const key = keyOf(owner, prefix);
    const site = sites.get(key) ?? { key, label, owner, prefix, columns: [] };
    site.columns.push(index);
    sites.set(key, site);
  }
  return [...sites.values()];
}

function AttributeField({ provenance, row }: { provenance: Provenance; row: RowView | undefined }): JSX.Element {
  const listId = useId();
  const known = useAnswer("attributes", [provenance.rows.map(({ name }) => name)]) ?? [];
  const choose = (typed: string, anyName: boolean): void => {
    const wanted = typed.trim().toLowerCase();
    if (wanted === "" || wanted === row?.label.toLowerCase()) return;
    const found = known.find(
      ({ label, name }) => label.toLowerCase() === wanted || name.toLowerCase() === wanted,
    )?.name;
    if (found ?? anyName) setState({ attribute: found ?? typed.trim() });
  };
  return (
    <>
      <input
        key={row?.name}
        className="field"
        size={14}
        aria-label="Attribute"
        list={listId}
        defaultValue={row?.label}
        onFocus={(event) => event.target.select()}
        onBlur={(event) => choose(event.target.value, true)}
        onKeyDown={(event) => {
          if (event.key !== "Enter") return;
          event.preventDefault();
          event.currentTarget.form?.querySelector("select")?.focus();
        }}
      />
      <datalist id={listId}>
        {[...new Set(known.map(({ label }) => label))].map((label) => (
          <option key={label} value={label} />
        ))}
      </datalist>
    </>
  );
}

interface Props {
  provenance: Provenance;
  row: RowView | undefined;
  /** The column of the cell that was clicked. */
  column: number | undefined;
}

/** Sets or removes one value in one layer. */
export function ValueEditor({ provenance, row, column }: Props): JSX.Element {
  const listId = useId();
  const sites = sitesOf(provenance);
  const subject = JSON.stringify([provenance.target, row?.name, column]);
  const [draft, setDraft] = useState<{ subject: string; site?: string; typed?: string; fault?: string }>();
  const {
    site: chosen,
    typed,
    fault,
  } = draft?.subject === subject ? draft : ({} as Partial<NonNullable<typeof draft>>);
  const choices = useAnswer("choices", row ? [row.name] : null) ?? [];

  const winner = row && winningCell(row)?.column;
  const likely = column ?? (provenance.columns[winner ?? -1]?.baseline ? undefined : winner);
  const site =
    sites.find(({ key }) => key === chosen) ?? sites.find(({ columns }) => columns.includes(likely ?? -1)) ?? sites[0];
  const cell: Cell | undefined = row?.cells.find((each) => site?.columns.includes(each.column));
  const text = typed ?? cell?.text ?? "";

  const set = (value: string | null): void => {
    if (!site || !row) return;
    tryEdit({ op: "set", owner: site.owner, name: site.prefix + row.name, value, blockLabel: site.label });
    setState({ attribute: row.name });
    setDraft({ subject, site: site.key });
  };
  const submit = async (event: SubmitEvent): Promise<void> => {
    event.preventDefault();
    const value =
      row && (text === cell?.text ? cell.raw : await getState().client?.ask("parse", row.name, text.trim()));
    const example = choices[0] ?? row?.cells[0]?.text;
    if (value !== undefined) set(value);
    else
      setDraft({
        subject,
        site: chosen,
        typed,
        fault: `“${text}” is not a value of ${row?.label}.${example ? ` Try one like ${example}.` : ""}`,
      });
  };

  if (!site) return <p className="muted">Nothing here can be changed. Select some text.</p>;
  return (
    <form className="editor-line" aria-label="Change a value" onSubmit={(event) => submit(event).catch(report)}>
      Set <AttributeField provenance={provenance} row={row} /> in
      <select
        className="field"
        aria-label="Layer"
        value={site.key}
        onChange={(event) => setDraft({ subject, site: event.target.value })}
      >
        {sites.map(({ key, label }) => (
          <option key={key} value={key}>
            {label}
          </option>
        ))}
      </select>
      to
      <input
        className="field"
        size={10}
        aria-label="Value"
        aria-invalid={fault !== undefined}
        list={listId}
        placeholder="not set"
        value={text}
        onFocus={(event) => event.target.select()}
        onChange={(event) => setDraft({ subject, site: site.key, typed: event.target.value })}
      />
      <datalist id={listId}>
        {[...new Set(choices)].map((choice) => (
          <option key={choice} value={choice} />
        ))}
      </datalist>
      <button type="submit" className="button primary" disabled={!row || text.trim() === ""}>
        Try it
      </button>
      <button type="button" className="button" disabled={!cell} onClick={() => set(null)}>
        {"id" in site.owner ? "Remove" : "Clear override"}
      </button>
      {fault && (
        <p className="editor-fault" role="status">
          {fault}
        </p>
      )}
    </form>
  );
}
