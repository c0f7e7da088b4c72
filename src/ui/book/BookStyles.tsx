import { type JSX, useEffect, useState } from "react";
import { figure } from "../../lib/wording.ts";
import type { BookRow, BookTable } from "../../worker/book/views.ts";
import { Segmented } from "../parts/Segmented.tsx";
import { painted } from "../store/first-view.ts";
import { Details } from "./Details.tsx";
import { Grid } from "./Grid.tsx";
import { LeftOut } from "./LeftOut.tsx";
import { type RowFilter, useBook, useContents, useNames } from "./state.ts";
import { useBookAnswer } from "./use-book-answer.ts";

const FILTERS: { value: RowFilter; label: string; none: string; has(row: BookRow, template: number): boolean }[] = [
  {
    value: "drift",
    label: "Differ or absent",
    none: "Every document has the template’s styles and swatches, and all namesakes resolve alike.",
    has: ({ readings, cells }, template) => readings > 1 || (cells[template] !== null && cells.includes(null)),
  },
  {
    value: "extra",
    label: "Not in the template",
    none: "No document has a style or swatch that the template lacks.",
    has: ({ cells }, template) => cells[template] === null,
  },
  { value: "all", label: "All", none: "These documents have no styles or swatches.", has: () => true },
];

function TemplateChoice({ table }: { table: BookTable }): JSX.Element {
  const { documents } = useContents();
  const nameOf = useNames();
  const wanted = useBook((state) => state.template);
  const choices = documents.filter(({ path, secondary, namedStyles }) =>
    secondary ? namedStyles : table.candidates.includes(path),
  );
  return (
    <label className="control">
      <span className="muted">Template</span>
      <select
        className="field"
        value={choices.findIndex(({ path }) => path === (wanted ?? table.template))}
        onChange={({ target }) => useBook.setState({ template: choices[Number(target.value)]?.path })}
      >
        {choices.map(({ path }, index) => (
          <option key={path} value={index}>
            {nameOf(path)}
          </option>
        ))}
      </select>
    </label>
  );
}

/** Styles and swatches against documents, beside what one cell means. */
export function BookStyles(): JSX.Element {
  const { documents } = useContents();
  const template = useBook((state) => state.template);
  const filter = useBook((state) => state.filter);
  const paths = documents.filter(({ path, secondary }) => !secondary || path === template).map(({ path }) => path);
  const { answer, fault } = useBookAnswer("table", [paths, template]);
  // The last table stays while the next is made, so that the choice of template keeps the focus.
  const [table, setTable] = useState(answer);
  if (answer && answer !== table) setTable(answer);
  useEffect(() => {
    if (answer) void painted().then(() => performance.mark("cascade:book"));
  }, [answer]);

  if (fault || !table) return <p className="empty">{fault ?? "Reading the styles…"}</p>;
  if (table.template === undefined)
    return (
      <>
        <p className="empty">Only IDML and Word documents have named styles to compare.</p>
        <LeftOut files={table.leftOut} />
      </>
    );
  const column = table.columns.indexOf(table.template);
  const filtered = FILTERS.map((each) => ({ ...each, rows: table.rows.filter((row) => each.has(row, column)) }));
  const { rows = [], none } = filtered.find(({ value }) => value === filter) ?? {};
  return (
    <>
      <div className="toolbar">
        <TemplateChoice table={table} />
        <span className="grow" />
        <Segmented
          label="Rows"
          value={filter}
          choices={filtered.map(({ value, label, rows }) => ({ value, label: `${label} ${figure(rows.length)}` }))}
          onChange={(value) => useBook.setState({ filter: value })}
        />
      </div>
      <LeftOut files={table.leftOut} />
      <div className="book-styles" aria-busy={!answer}>
        {rows.length > 0 ? <Grid key={filter} table={table} rows={rows} /> : <p className="empty grow">{none}</p>}
        <Details table={table} template={table.template} />
      </div>
    </>
  );
}
