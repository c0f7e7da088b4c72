import { type JSX, useId, useMemo } from "react";
import type { Provenance, RowView } from "../../worker/views.ts";
import { lazyView } from "../parts/lazy-view.tsx";
import { winningCell } from "../provenance/table-shape.ts";
import { useAnswer } from "../store/answers.ts";
import { setEdits } from "../store/settings.ts";
import { getState, report, setState, useStore } from "../store/store.ts";
import { AttributeField } from "./AttributeField.tsx";
import { type Site, sitesOf } from "./sites.ts";
import { useDraft } from "./use-draft.ts";
import { useSelectedUntilTyped } from "./use-selected.ts";

const ListEditor = lazyView(async () => (await import("./ListEditor.tsx")).ListEditor);

export interface ValueEditorProps {
  provenance: Provenance;
  row: RowView | undefined;
  /** The column of the cell that was clicked. */
  column: number | undefined;
}

/** Several values are one step to undo. */
function setValues(site: Site, values: { name: string; value: string | null }[]): void {
  const { owner, prefix, label: blockLabel } = site;
  const edits = values.map(({ name, value }) => ({
    op: "set" as const,
    owner,
    name: prefix + name,
    value,
    blockLabel,
  }));
  setEdits([...getState().edits, ...edits]);
}

/** Sets or removes one value in one layer. */
export function ValueEditor({ provenance, row: shownRow, column }: ValueEditorProps): JSX.Element {
  const listId = useId();
  // The store has a newly named attribute before the worker has its row.
  const name = useStore((state) => state.attribute) ?? shownRow?.name;
  const row = shownRow?.name === name ? shownRow : undefined;
  const subjectOf = (attribute: string | undefined): string => JSON.stringify([provenance.target, attribute, column]);
  const [draft, change] = useDraft(subjectOf(name));

  const sites = useMemo(() => sitesOf(provenance), [provenance]);
  const owners = sites.map(({ owner }) => owner);
  const inView = provenance.rows.map((each) => each.name);
  const answer = useAnswer("valueOffer", name === undefined ? null : [name, owners]);
  const offer = answer?.name === name ? answer : undefined;

  const winner = row && winningCell(row)?.column;
  const likely = column ?? (provenance.columns[winner ?? -1]?.baseline ? undefined : winner);
  const fitting = sites.filter((_, index) => !offer?.misplacements[index]);
  const site =
    sites.find(({ key }) => key === (draft.site ?? draft.triedSite)) ??
    fitting.findLast(({ columns }) => columns.includes(likely ?? -1)) ??
    fitting[0] ??
    sites[0];
  const leftOpen = useStore((state) => state.layerLeftOpen);
  const unchosen = leftOpen && sites.length > 1 && (draft.site ?? draft.triedSite ?? column) === undefined;
  const cell = unchosen ? undefined : row?.cells.find((each) => site?.columns.includes(each.column));
  const text = draft.value ?? cell?.text ?? "";
  const valueField = useSelectedUntilTyped(text, draft.value !== undefined);
  if (!site) return <p className="muted">Nothing here can be changed. Select some text.</p>;

  const misplaced = unchosen ? undefined : offer?.misplacements[sites.indexOf(site)];
  const listOpen = draft.listOpen && offer?.isList && !misplaced;

  /** The attribute that the field names, which becomes the chosen row; undefined if it names none. */
  const chooseAttribute = async (typed = draft.attribute): Promise<string | undefined> => {
    if (typed === undefined || typed.trim() === "" || typed === row?.label) {
      if (draft.attribute !== undefined) change({ attribute: undefined });
      return name;
    }
    const found = await getState().client?.ask("attributeCalled", typed, owners, inView);
    if (!found || "fault" in found) {
      change({ refused: found && { ...found, field: "attribute" } });
      return undefined;
    }
    change({ attribute: undefined, triedSite: undefined, listOpen: false }, subjectOf(found.name));
    setState({ attribute: found.name });
    return found.name;
  };

  const set = (attribute: string, values: Parameters<typeof setValues>[1]): void => {
    setValues(site, values);
    setState({ attribute });
    change({ site: undefined, triedSite: site.key, value: undefined, listOpen: false }, subjectOf(attribute));
  };

  const tryValue = async (typed: string): Promise<void> => {
    const attribute = await chooseAttribute();
    if (attribute === undefined) return;
    // What is shown may be rounded, so a value that was not touched stays as the file has it.
    if (attribute === name && typed === cell?.text && !misplaced) return set(name, [{ name, value: cell.raw }]);
    const parsed = await getState().client?.ask("valuesTyped", attribute, typed, site.owner);
    if (parsed && "values" in parsed) set(attribute, parsed.values);
    else change({ refused: parsed && { ...parsed, field: "value" } }, subjectOf(attribute));
  };

  const takeNearest = (nearest: string): void => {
    if (draft.refused?.field === "attribute") chooseAttribute(nearest).catch(report);
    else change({ value: nearest });
    valueField.current?.focus();
  };

  const fault = draft.refused?.fault ?? misplaced;
  const nearest = draft.refused?.nearest;
  return (
    <>
      <form
        className="editor-line"
        aria-label="Change a value"
        onSubmit={(event) => {
          event.preventDefault();
          tryValue(text).catch(report);
        }}
      >
        Set
        <AttributeField
          label={row?.label ?? ""}
          typed={draft.attribute}
          invalid={draft.refused?.field === "attribute"}
          owners={owners}
          inView={inView}
          onType={(attribute) => change({ attribute })}
          onDone={() => chooseAttribute().catch(report)}
        />
        in
        <select
          className="field"
          aria-label="Layer"
          value={unchosen ? "" : site.key}
          onChange={(event) => change({ site: event.target.value })}
        >
          {unchosen && (
            <option value="" disabled>
              Choose…
            </option>
          )}
          {sites.map(({ key, label }) => (
            <option key={key} value={key}>
              {label}
            </option>
          ))}
        </select>
        {!listOpen && (
          <>
            to
            <input
              ref={valueField}
              className="field"
              aria-label="Value"
              aria-invalid={draft.refused?.field === "value"}
              list={listId}
              placeholder="not set"
              value={text}
              spellCheck={false}
              onFocus={(event) => event.target.select()}
              onChange={(event) => change({ value: event.target.value })}
            />
            <datalist id={listId}>
              {offer?.choices.map((choice) => (
                <option key={choice} value={choice} />
              ))}
            </datalist>
            {offer?.isList && (
              <button
                type="button"
                className="button"
                disabled={unchosen || !!misplaced}
                onClick={() => change({ listOpen: true })}
              >
                Edit list
              </button>
            )}
            <button type="submit" className="button primary" disabled={unchosen || text.trim() === ""}>
              Try it
            </button>
            <button
              type="button"
              className="button"
              disabled={!cell || draft.attribute !== undefined}
              onClick={() => name && set(name, [{ name, value: null }])}
            >
              {"id" in site.owner ? "Remove" : "Clear override"}
            </button>
          </>
        )}
      </form>
      {fault && (
        <p className="editor-fault" role="status">
          {fault}{" "}
          {nearest && (
            <button type="button" className="link" onClick={() => takeNearest(nearest)}>
              Did you mean {nearest}?
            </button>
          )}
        </p>
      )}
      {listOpen && row && (
        <ListEditor
          key={`${site.key} ${cell?.raw}`}
          name={row.name}
          // A list is inherited whole, so a layer without one starts from what it inherits.
          value={(cell ?? row.cells.find((each) => each.column > Math.max(-1, ...site.columns)))?.raw}
          onTry={(value) => set(row.name, [{ name: row.name, value }])}
          onClose={() => change({ listOpen: false })}
        />
      )}
    </>
  );
}
