import { type JSX, memo } from "react";
import type { Flag, Highlight } from "./highlights.ts";
import { BOX_HEIGHT, type Box, badgeRoom, HALF_BOX, signOf } from "./layout.ts";
import { OUTLINE_ROW } from "./outline.ts";
import { fitted, textWidth } from "./text-width.ts";

const PROBLEMS: Record<string, string> = {
  cycle: "in a cycle",
  "missing-parent": "its parent is missing",
  "wrong-kind-parent": "its parent is of another kind",
  "depth-cap": "past the depth cap",
  missing: "missing",
};

/** As in forest.css: 11.5px against 13px. */
const COMPACT_TEXT = 0.88;

interface NodeProps {
  box: Box;
  y: number;
  id?: string;
  highlight?: Highlight;
  flag?: Flag;
  selected: boolean;
  /** A row of an outline. */
  compact?: boolean;
}

export const Node = memo(function Node({ box, y, id, highlight, flag, selected, compact }: NodeProps): JSX.Element {
  const { branch, x, width, level, parent } = box;
  const { node, ghost, badge, children, hidden } = branch;
  const faulty = ghost === "missing" || node?.problem;
  const mild = node?.problem === "depth-cap" || node?.problem === "wrong-kind-parent";
  const classes = [
    ghost,
    faulty && "faulty",
    node?.unused && "unused",
    highlight && "lit",
    (highlight?.applied || highlight?.reading) && "applied",
    highlight?.inactive && "inactive",
    selected && "selected",
    compact && "compact",
  ];
  const facts = [
    branch.label,
    node?.group,
    node?.use ?? badge,
    PROBLEMS[node?.problem ?? ""],
    parent && (branch.edgeLabel ?? `${node?.imported ? "loaded by" : "based on"} ${parent.branch.label}`),
    highlight && "in the selection’s chain",
    flag?.text,
  ];
  const description = facts.filter(Boolean).join(", ");
  const foldable = node && (children.length > 0 || hidden > 0);
  const sign = signOf(branch);
  const flagWidth = flag ? textWidth(flag.text) * 0.74 + 10 : 0;
  const height = compact ? OUTLINE_ROW - 2 : BOX_HEIGHT;
  const inset = compact ? 4 : 10;
  const roomBeside = (taken: number): number =>
    (compact ? (width - taken - 2 * inset) / COMPACT_TEXT : width - taken - 24) - textWidth(sign);
  // In an outline the name comes first, and its grey already says that a style is unused.
  const showsBadge =
    !compact || (!node?.unused && !flag && hidden === 0 && textWidth(branch.label) <= roomBeside(badgeRoom(branch)));
  const nameRoom = roomBeside(showsBadge ? badgeRoom(branch) : Math.max(flagWidth, hidden > 0 ? 34 : 0));
  return (
    <g
      id={id}
      role="treeitem"
      aria-label={description}
      aria-level={level}
      aria-selected={selected}
      aria-expanded={foldable ? hidden === 0 : undefined}
      className={["node", ...classes].filter(Boolean).join(" ")}
      transform={`translate(${x} ${y})`}
      data-key={branch.key}
      data-style-id={node?.id}
      data-problem={node?.problem}
      data-in-chain={node && highlight ? "" : undefined}
      data-tone={faulty ? (mild ? "warning" : "error") : highlight?.tone}
    >
      <title>{description}</title>
      {selected && <rect className="ring" x={-2} y={-height / 2 - 2} width={width + 4} height={height + 4} rx={8} />}
      <rect className="box" y={-height / 2} width={width} height={height} rx={6} />
      <text className="name" x={inset} y={compact ? 4 : 4.5}>
        {sign}
        <tspan>{fitted(branch.label, nameRoom)}</tspan>
      </text>
      {showsBadge && (
        <text className="badge" x={width - inset - 1} y={4} textAnchor="end">
          {badge}
        </text>
      )}
      {foldable && (!compact || hidden > 0) && (
        <g
          className={hidden > 0 ? "fold folded" : "fold"}
          data-fold
          transform={`translate(${compact ? width - 28 : width} 0)`}
        >
          <circle r={6.5} />
          <path d={hidden > 0 ? "M-3 0h6M0 -3v6" : "M-3 0h6"} />
          {hidden > 0 && (
            <text x={9} y={children.length > 0 && !compact ? -4 : 4}>
              {hidden}
            </text>
          )}
        </g>
      )}
      {flag && (
        <g
          className="flag"
          data-tone={flag.tone}
          transform={
            compact ? `translate(${width - flagWidth - 2} -6)` : `translate(${width - flagWidth - 8} ${-HALF_BOX - 6})`
          }
        >
          <rect width={flagWidth} height={12} rx={6} />
          <text x={flagWidth / 2} y={9} textAnchor="middle">
            {flag.text}
          </text>
        </g>
      )}
    </g>
  );
});
