import { Fragment, type JSX } from "react";
import { groupBy } from "../../lib/maps.ts";
import { capitalised } from "../../lib/wording.ts";
import type { Column, GraphNode, Provenance } from "../../worker/views.ts";
import { Term } from "../parts/Term.tsx";
import { select, selectStyle } from "../store/selection.ts";
import type { Highlight } from "./highlights.ts";

const MAX_LINKS = 5;

interface Props {
  provenance: Provenance;
  byId: ReadonlyMap<string, GraphNode>;
  highlights: ReadonlyMap<string, Highlight>;
  /** The kind that the forest shows. */
  kind: string | undefined;
  /** The forest has no room for the whole chain of that kind. */
  chainCut: boolean;
}

/** The selection's chains that the forest does not show, roots on the left as there. */
export function ChainStrip({
  provenance: { columns, path },
  byId,
  highlights,
  kind,
  chainCut,
}: Props): JSX.Element | null {
  const elsewhere = columns.filter(
    ({ style }) => byId.has(style ?? "") && (chainCut || byId.get(style ?? "")?.kind !== kind),
  );
  const chains = [...groupBy(elsewhere, ({ chain }) => chain).values()];
  const ancestors = path.filter(({ inherits }) => inherits);
  if (chains.length + ancestors.length === 0) return null;
  const alreadyShown = new Set<string | undefined>();

  const link = ({ style = "", label, layerKind }: Column, applied: boolean): JSX.Element => {
    // The hooks for scripts are on one element for each style.
    const first = !alreadyShown.has(style) && byId.get(style)?.kind !== kind;
    alreadyShown.add(style);
    const highlight = highlights.get(style);
    return (
      <button
        type="button"
        className={`chip clip${highlight ? " lit" : ""}${highlight?.reading || (applied && highlight?.applied) ? " applied" : ""}`}
        data-tone={layerKind}
        data-style-id={first ? style : undefined}
        data-problem={first ? byId.get(style)?.problem : undefined}
        data-in-chain={first && highlight ? "" : undefined}
        onClick={() => selectStyle(style)}
      >
        {byId.get(style)?.name ?? label}
      </button>
    );
  };

  return (
    <ul className="strip" aria-label="Other chains of the selection">
      {chains.map((chain) => {
        const [head] = chain as [Column];
        const long = chain.length > MAX_LINKS;
        const shown = (long ? [...chain.slice(0, MAX_LINKS - 1), ...chain.slice(-1)] : chain).toReversed();
        return (
          <li key={head.chain} data-tone={head.layerKind}>
            <Term name="chain" className="term strip-caption">
              {capitalised(head.caption)}
            </Term>
            {shown.map((column, index) => (
              <Fragment key={column.style}>
                {index > 0 && (
                  <span className="strip-edge">{long && index === 1 ? `${chain.length - MAX_LINKS} more` : ""}</span>
                )}
                {link(column, column === head)}
              </Fragment>
            ))}
          </li>
        );
      })}
      {ancestors.length > 0 && (
        <li data-tone="rule">
          <span className="strip-caption">Ancestors</span>
          {ancestors.map(({ target, label }, index) => (
            <Fragment key={target}>
              {index > 0 && <span className="strip-edge" />}
              <button type="button" className="chip clip lit" onClick={() => select(target)}>
                {label}
              </button>
            </Fragment>
          ))}
        </li>
      )}
    </ul>
  );
}
