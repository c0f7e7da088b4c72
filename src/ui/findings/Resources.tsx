import type { JSX } from "react";
import { figure } from "../../lib/wording.ts";
import type { ResourceView } from "../../worker/resource-questions.ts";
import { Value } from "../parts/Value.tsx";
import { useAnswer } from "../store/answers.ts";
import { showHits } from "../store/selection.ts";
import { useStore } from "../store/store.ts";
import { Some } from "./Entry.tsx";
import "./Resources.css";

const SECTIONS = [
  { type: "font", heading: "Fonts", noun: "font" },
  { type: "swatch", heading: "Swatches", noun: "colour" },
];

function Use({ resource, index }: { resource: ResourceView; index: number }): JSX.Element {
  const { name, swatch, status, note, missing, summary, sources } = resource;
  const query = useStore(({ hits }) =>
    hits?.query.type === "resource" && hits.query.index === index ? hits.query : undefined,
  );
  return (
    <li>
      <button
        type="button"
        className="resource"
        data-entry
        aria-expanded={query !== undefined}
        onClick={() => showHits({ type: "resource", index }, name, sources[0]?.attribute)}
      >
        <b className="clip">
          <Value text={name} swatch={swatch} />
        </b>
        {status && (
          <span className="tag" data-tone={missing ? "warning" : "info"}>
            {status}
          </span>
        )}
        <span className="clip muted">
          {sources
            .map(({ label }) => label)
            .slice(0, 6)
            .join(", ")}
        </span>
        <span className="muted">{summary}</span>
      </button>
      {query && (
        <div className="resource-sources">
          {note && <p className="muted">{note}</p>}
          <Some items={sources} first={8} noun="source">
            {({ label, byHand, attribute, count }, source) => (
              <button
                key={source}
                type="button"
                className="chip clip"
                aria-pressed={query.source === source}
                onClick={() =>
                  showHits(
                    { type: "resource", index, source },
                    `${name} ${byHand ? "set by hand" : `from ${label}`}`,
                    attribute,
                  )
                }
              >
                {label} <span className="muted">· {figure(count)}</span>
              </button>
            )}
          </Some>
        </div>
      )}
    </li>
  );
}

/** On the list's tab, where a small window has room for the first word only. */
export function ResourcesLabel(): JSX.Element {
  return (
    <span title="Fonts and swatches in use">
      Fonts <span className="if-wide">and swatches</span>
    </span>
  );
}

/** Each font and swatch in use. The chosen one opens to what asks for it. */
export function Resources(): JSX.Element {
  const resources = useAnswer("resources", []);
  if (!resources) return <p className="empty">Counting…</p>;
  if (resources.length === 0) return <p className="empty">The document names no font or colour for its text.</p>;
  return (
    <div className="resources">
      {SECTIONS.map(({ type, heading, noun }) => {
        const uses = [...resources.entries()].filter(([, resource]) => resource.type === type);
        return (
          uses.length > 0 && (
            <div key={type}>
              <h3>{heading}</h3>
              <ul aria-label={heading}>
                <Some items={uses} first={30} noun={noun} asListItem>
                  {([index, resource]) => <Use key={resource.name} resource={resource} index={index} />}
                </Some>
              </ul>
            </div>
          )
        );
      })}
    </div>
  );
}
