import { Fragment, type JSX, type KeyboardEvent, type MouseEvent, memo, useRef } from "react";
import type { Cell, RowView } from "../../worker/views.ts";
import { UnitSwitch } from "../editor/UnitSwitch.tsx";
import { Value } from "../parts/Value.tsx";
import { selectStyle } from "../store/selection.ts";
import { Result } from "./Result.tsx";
import { linkedNames, type Shown, toneOf, whereOf, winningCell } from "./table-shape.ts";
import "./table.css";

const SPOKEN = { winning: "wins: ", overridden: "overridden: ", inactive: "inactive: " };

const SHORT_UP_TO = 16;
const shortClass = (text: string): string => (text.length <= SHORT_UP_TO ? " short" : "");

export function CellValue({ cell }: { cell: Cell }): JSX.Element {
  const { state, reason, text, repeats } = cell;
  const title = [
    text,
    reason && `${state === "inactive" ? "Inactive" : "Lost"}: ${reason}`,
    repeats && "The same as the value beneath it",
  ];
  return (
    <span
      className={`value ${state}${repeats ? " repeats" : ""}${shortClass(text)}`}
      title={title.filter(Boolean).join("\n")}
    >
      <span className="unseen">{SPOKEN[state]}</span>
      {state === "inactive" && "⊘ "}
      <Value {...cell} />
    </span>
  );
}

export function RowFlags({ row: { assumed, disagreement } }: { row: RowView }): JSX.Element {
  return (
    <>
      {assumed.length > 0 && (
        <span className="tag" data-tone="warning" title={assumed.join(" ")}>
          assumed
        </span>
      )}
      {disagreement && (
        <span
          className="tag"
          data-tone="default"
          title={`${disagreement.text} under ${disagreement.ruleSet}. ${disagreement.cause}`}
        >
          ≠ {disagreement.ruleSet}
        </span>
      )}
    </>
  );
}

interface RowProps {
  row: RowView;
  shown: Shown[];
  selected: boolean;
  /** It takes part in the selected row's used value. */
  linked: boolean;
  step?: number;
}

const Row = memo(function Row({
  row,
  shown,
  selected,
  linked,
  step = Number.POSITIVE_INFINITY,
}: RowProps): JSX.Element {
  const read = row.cells.filter(({ column }) => column <= step);
  const settled = (winningCell(row)?.column ?? -1) <= step;
  const byColumn = new Map(read.map((cell) => [cell.column, cell]));
  return (
    <tr
      data-attribute={row.name}
      data-value={row.raw}
      data-used={row.used?.raw}
      data-tone={linked ? "used" : toneOf(row)}
      className={selected ? "selected" : linked ? "linked" : undefined}
    >
      <th scope="row">
        <button
          type="button"
          title={row.name}
          tabIndex={selected ? 0 : -1}
          aria-pressed={selected}
          data-entry={selected || undefined}
        >
          {row.label}
        </button>
        <RowFlags row={row} />
      </th>
      <td className={row.raw === undefined ? "result unset" : "result"} title={row.used ? row.why : row.text}>
        <span className={row.used ? "value with-used" : `value${shortClass(row.text)}`}>
          {settled ? <Result row={row} /> : <span className="slot" role="img" aria-label="empty so far" />}
        </span>
      </td>
      {shown.map(({ column, indexes }) => {
        const cells = indexes.flatMap((index) => byColumn.get(index) ?? []);
        const cell = cells.find(({ state }) => state === "winning") ?? cells[0];
        return (
          <td
            key={indexes[0]}
            data-tone={column.layerKind}
            data-column={indexes[0]}
            className={indexes.includes(step) ? "reading" : undefined}
          >
            {cell && <CellValue cell={cell} />}
            {cells.length > 1 && <small className="muted"> +{cells.length - 1}</small>}
          </td>
        );
      })}
    </tr>
  );
});

/** A head of three lines costs a row of the table, so a column is wide enough for its name on two, or a short one on one. */
const headWidth = ({ length }: string): string => `${Math.min(length <= 8 ? length : Math.max(8, 0.7 * length), 15)}ch`;

function Heading({ shown: { column, indexes }, onUnfold }: { shown: Shown; onUnfold?(): void }): JSX.Element {
  const { label, caption, layerKind, style, detail, inactive } = column;
  const act = indexes.length > 1 ? onUnfold : style !== undefined && onUnfold && (() => selectStyle(style));
  const name = indexes.length > 1 ? `⋯ ${indexes.length} ${layerKind === "default" ? "rules" : "styles"}` : label;
  return (
    <th
      scope="col"
      data-tone={inactive ? "default" : layerKind}
      title={[name, detail, inactive && `Inactive: ${inactive}`].filter(Boolean).join("\n")}
    >
      <small>{caption}</small>
      {detail && layerKind !== "default" && indexes.length === 1 && <small>{whereOf(column)?.split("/").at(-1)}</small>}
      {act ? (
        <button type="button" onClick={act} style={{ minWidth: headWidth(name) }}>
          {name}
        </button>
      ) : (
        <span style={{ minWidth: headWidth(name) }}>{name}</span>
      )}
    </th>
  );
}

interface Props {
  rows: RowView[];
  shown: Shown[];
  selected: string | undefined;
  step?: number;
  /** Without these it is a still picture. */
  onPick?(name: string, column: number | undefined, twice: boolean): void;
  onUnfold?(): void;
}

export function Table({ rows, shown, selected, step, onPick, onUnfold }: Props): JSX.Element {
  const linked = linkedNames(rows.find(({ name }) => name === selected));
  const clicked = useRef<{ name?: string; column?: string }>({});
  const onClick = (event: MouseEvent): void => {
    const [target, twice] = [event.target as Element, event.detail === 2];
    // A first click changes the explanation above, which can move another row under the second.
    if (event.detail < 2)
      clicked.current = { name: target.closest("tr")?.dataset.attribute, column: target.closest("td")?.dataset.column };
    const { name, column } = clicked.current;
    if (name !== undefined) onPick?.(name, column === undefined ? undefined : Number(column), twice);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const index = rows.findIndex(({ name }) => name === selected);
    const next = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: rows.length - 1 }[event.key];
    const row = rows[next ?? -1];
    if (next === undefined || !row) return;
    event.preventDefault();
    onPick?.(row.name, undefined, false);
    event.currentTarget.querySelectorAll<HTMLElement>("th[scope=row] button")[next]?.focus();
  };
  return (
    <table className="table" onClick={onClick} onKeyDown={onKeyDown}>
      <thead>
        <tr>
          <th scope="col">Attribute</th>
          <th scope="col" className="result">
            Result
            {onPick && <UnitSwitch />}
          </th>
          {shown.map((each) => (
            <Heading key={each.indexes[0]} shown={each} onUnfold={onUnfold} />
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <Fragment key={row.name}>
            {row.group !== rows[index - 1]?.group && (
              <tr className="group">
                <td colSpan={shown.length + 2}>
                  <span>{row.group}</span>
                </td>
              </tr>
            )}
            <Row
              row={row}
              shown={shown}
              selected={row.name === selected}
              linked={linked.includes(row.name)}
              step={step}
            />
          </Fragment>
        ))}
      </tbody>
    </table>
  );
}
