import { type JSX, memo } from "react";
import type { ItemView, LineView, ParagraphView, RunView, TableRowView } from "../../worker/views.ts";
import { safeColour, Value } from "../parts/Value.tsx";
import { Run } from "./Run.tsx";
import { type Emphasis, holds } from "./targets.ts";

type Props<View> = { line: View; emphasis: Emphasis };

const MAX_INDENT = 16;
const indent = (depth: number): number => Math.min(depth, MAX_INDENT) * 14;

function Overridden({ overrides }: { overrides: string[] }): JSX.Element | null {
  return overrides.length > 0 ? (
    <b className="plus" title={`Set by hand: ${overrides.join(", ")}`}>
      +
    </b>
  ) : null;
}

function Paragraph({ line, emphasis }: Props<ParagraphView>): JSX.Element {
  const { runs, margin, marginTarget, inTree, label, depth, style, faulty, look, earlier, later } = line;
  const selected = (inTree && marginTarget !== undefined && marginTarget === emphasis.selected) || undefined;
  const current =
    selected || (emphasis.style ? style?.id === emphasis.style : runs.some((run) => holds(run, emphasis.selected)));
  const usesStyle = (run: RunView): boolean =>
    emphasis.style !== undefined &&
    (run.style?.id === emphasis.style || run.rules.some((rule) => rule.style === emphasis.style));
  return (
    <div className={inTree ? "paragraph in-tree" : "paragraph"} style={{ marginLeft: indent(depth) }}>
      <span
        className={`margin${current ? " current" : ""}${faulty ? " faulty" : ""}`}
        title={margin}
        data-target={marginTarget}
        aria-current={selected}
      >
        <bdi className="clip">{faulty ? `⚠ ${margin}` : margin}</bdi>
        <Overridden overrides={line.overrides} />
      </span>
      <p dir={look.rightToLeft ? "rtl" : "auto"}>
        {label && (
          <bdi className="tag" data-tone="default">
            {label}
          </bdi>
        )}
        {earlier && (
          <span className="more link" data-target={earlier}>
            earlier text…
          </span>
        )}
        {runs.map((run, index) => (
          <Run
            key={index}
            run={run}
            selected={holds(run, emphasis.selected)}
            lit={holds(run, emphasis.hit) || usesStyle(run)}
            pinned={holds(run, emphasis.pinned)}
          />
        ))}
        {later && (
          <span className="more link" data-target={later}>
            more text…
          </span>
        )}
      </p>
    </div>
  );
}

function ItemTag({ line, emphasis }: Props<ItemView>): JSX.Element {
  const { target, label, style, faulty, overrides, look } = line;
  const lit = target === emphasis.hit || (style !== undefined && style.id === emphasis.style);
  return (
    <span
      className={lit ? "item lit" : "item"}
      data-target={target}
      aria-current={target === emphasis.selected || undefined}
    >
      <Value text={label} swatch={look.fill} />
      {style && <bdi className={faulty ? "faulty" : "muted"}>{` ${faulty ? "⚠ " : ""}${style.name}`}</bdi>}
      <Overridden overrides={overrides} />
    </span>
  );
}

function TableRow({ line: { columns, cells }, emphasis }: Props<TableRowView>): JSX.Element {
  return (
    <div className="table-row" style={{ gridTemplateColumns: `repeat(${columns}, minmax(84px, 1fr))` }}>
      {cells.map((cell) => {
        const { target, position, look, lines } = cell;
        const fill = safeColour(look.fill);
        const background = fill && `color-mix(in srgb, ${fill} 14%, var(--surface))`;
        return (
          <div
            key={target}
            className="cell"
            style={{ gridColumn: `${position.column + 1} / span ${position.columnSpan}`, background }}
            data-target={target}
          >
            <ItemTag line={cell} emphasis={emphasis} />
            {position.rowSpan > 1 && <small className="muted"> spans {position.rowSpan} rows</small>}
            {lines.map((line, index) => (
              <Line key={index} line={line} emphasis={emphasis} />
            ))}
          </div>
        );
      })}
    </div>
  );
}

export const Line = memo(function Line({ line, emphasis }: Props<LineView>): JSX.Element {
  if (line.type === "paragraph") return <Paragraph line={line} emphasis={emphasis} />;
  if (line.type === "table-row") return <TableRow line={line} emphasis={emphasis} />;
  if (line.type === "story") return <h3 className="story clip">{line.place || "Story"}</h3>;
  return (
    <div className="item-line" style={{ paddingLeft: indent(line.depth) }}>
      <ItemTag line={line} emphasis={emphasis} />
    </div>
  );
});
