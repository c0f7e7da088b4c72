import type { JSX } from "react";
import { groupBy } from "../../lib/maps.ts";
import { capitalised, counted, listed } from "../../lib/wording.ts";
import type { BookRow, BookTable, Difference, Pairing } from "../../worker/book/views.ts";
import { Some } from "../findings/Entry.tsx";
import { Value } from "../parts/Value.tsx";
import { select } from "../store/selection.ts";
import { openChapter } from "./chapters.ts";
import { Synchronise } from "./Synchronise.tsx";
import { useBook, useNames } from "./state.ts";
import { useBookAnswer } from "./use-book-answer.ts";
import { letterOf, stateOf } from "./wording.ts";

async function showStyle(path: string, style: string | undefined, attribute?: string): Promise<void> {
  if ((await openChapter(path)) && style !== undefined) select(`style:${style}`, attribute);
}

function Legend(): JSX.Element {
  const marks = {
    same: ["A", "resolves as in the template"],
    differs: ["B", "resolves otherwise"],
    extra: ["A", "the template has no namesake"],
    absent: ["–", "absent from that document"],
  };
  return (
    <>
      <p>Choose a cell to see what differs and why, or a document’s name to synchronise all of it.</p>
      <ul className="book-legend">
        {Object.entries(marks).map(([state, [mark, meaning]]) => (
          <li key={state}>
            <span className="book-mark" data-state={state}>
              {mark}
            </span>
            {meaning}
          </li>
        ))}
      </ul>
      <p className="muted">
        In a row, documents with the same letter resolve that style alike, with all that it inherits. A is the reading
        that most of them have.
      </p>
    </>
  );
}

function Cause({ path, differences }: { path: string; differences: Difference[] }): JSX.Element {
  const { because, style, name } = differences[0] as Difference;
  return (
    <tbody>
      {because && (
        <tr>
          <th colSpan={3} scope="rowgroup" className="book-cause">
            {capitalised(because)}.{" "}
            {style !== undefined && (
              <button type="button" className="link" onClick={() => showStyle(path, style, name)}>
                Show it
              </button>
            )}
          </th>
        </tr>
      )}
      {differences.map(({ name, label, here, template, noEffect }) => (
        <tr key={name}>
          <th scope="row">
            {label} {noEffect && <small className="muted">(no effect)</small>}
          </th>
          {[here, template].map(({ value, swatch }, side) => (
            <td key={side}>
              <Value text={value} swatch={swatch} />
            </td>
          ))}
        </tr>
      ))}
    </tbody>
  );
}

function Differences({ pairing }: { pairing: Required<Pairing> }): JSX.Element {
  const { answer, fault } = useBookAnswer("cell", [pairing]);
  if (!answer) return <p className="muted">{fault ?? "Comparing…"}</p>;
  return (
    <table className="book-differences" aria-label="Attributes that differ">
      <thead>
        <tr>
          <th scope="col">Attribute</th>
          <th scope="col">Here</th>
          <th scope="col">Template</th>
        </tr>
      </thead>
      {[...groupBy(answer.differences, ({ because }) => because)].map(([because, differences]) => (
        <Cause key={because} path={pairing.path} differences={differences} />
      ))}
    </table>
  );
}

function OfCell({ table, row, pairing }: { table: BookTable; row: BookRow; pairing: Pairing }): JSX.Element {
  const nameOf = useNames();
  const { columns } = table;
  const { path, template } = pairing;
  const [cell, wanted] = [path, template].map((each) => row.cells[columns.indexOf(each)]);
  const state = stateOf(cell);
  const alike = columns.filter((each, at) => each !== path && cell && row.cells[at]?.reading === cell.reading);
  const sentences = {
    absent: wanted ? "It is absent here, and the template has it." : "Neither this document nor the template has it.",
    extra: "The template has no namesake, so synchronising leaves it as it is.",
    same: path === template ? "This is the template." : "It resolves as in the template.",
    differs: `${counted(cell?.differing ?? 0, "attribute differs", "attributes differ")} from the template.`,
  };
  const isCommon = row.common !== undefined && cell?.reading === 0;
  return (
    <>
      <h3>
        <bdi>{row.name}</bdi> in <bdi>{nameOf(path)}</bdi>
      </h3>
      <p>
        {sentences[state]}{" "}
        {cell && row.readings > 1 && (
          <span className="muted">
            Reading {letterOf(cell.reading)}
            {isCommon && ", the common one,"} is{" "}
            {alike.length > 0 ? `also in ${listed(alike.map(nameOf), 2)}` : "in no other document"}.
          </span>
        )}
      </p>
      {(state === "differs" || (state === "absent" && wanted)) && (
        <Synchronise pairing={{ ...pairing, key: row.key }} />
      )}
      {state === "differs" && <Differences pairing={{ ...pairing, key: row.key }} />}
    </>
  );
}

function OfDocument({ table, pairing }: { table: BookTable; pairing: Pairing }): JSX.Element {
  const nameOf = useNames();
  const { path, template } = pairing;
  const [column, templateColumn] = [table.columns.indexOf(path), table.columns.indexOf(template)];
  const having = (state: string): BookRow[] => table.rows.filter(({ cells }) => stateOf(cells[column]) === state);
  const differing = having("differs");
  const absent = having("absent").filter(({ cells }) => cells[templateColumn]).length;
  return (
    <>
      <h3>
        <bdi>{nameOf(path)}</bdi>
      </h3>
      {path === template ? (
        <p>This is the template.</p>
      ) : (
        <p>
          Of the template’s styles and swatches, {counted(differing.length, "differs", "differ")} here and{" "}
          {counted(absent, "is absent", "are absent")}. It has {having("extra").length} of its own.
        </p>
      )}
      {differing.length + absent > 0 && <Synchronise pairing={pairing} />}
      <p className="book-chips">
        <Some items={differing} first={12} noun="style">
          {({ key, name }) => (
            <button
              key={key}
              type="button"
              className="chip clip"
              onClick={() => useBook.setState({ chosen: { path, key } })}
            >
              {name}
            </button>
          )}
        </Some>
      </p>
    </>
  );
}

/** What the chosen cell or document has otherwise than the template. */
export function Details({ table, template }: { table: BookTable; template: string }): JSX.Element {
  const chosen = useBook((state) => state.chosen);
  const path = table.columns.find((each) => each === chosen?.path);
  const row = table.rows.find(({ key }) => key === chosen?.key);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section className="book-details" aria-label="Details" tabIndex={0}>
      {path === undefined ? (
        <Legend />
      ) : (
        <>
          {row ? (
            <OfCell table={table} row={row} pairing={{ path, template }} />
          ) : (
            <OfDocument table={table} pairing={{ path, template }} />
          )}
          <p className="book-actions">
            <button type="button" className="button small" onClick={() => openChapter(path)}>
              Open this document
            </button>
            {path !== template && (
              <button type="button" className="button small" onClick={() => useBook.setState({ template: path })}>
                Make it the template
              </button>
            )}
          </p>
        </>
      )}
    </section>
  );
}
