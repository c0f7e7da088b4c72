import type { JSX } from "react";
import { capitalised, counted } from "../../lib/wording.ts";
import type { ReachView } from "../../worker/views.ts";
import { Term } from "../parts/Term.tsx";
import { useAnswer } from "../store/answers.ts";
import { showHits } from "../store/selection.ts";
import { setEdits } from "../store/settings.ts";
import { useStore } from "../store/store.ts";
import { Entry, quoted, Some, StyleChips } from "./Entry.tsx";

/** "2 styles and 14 runs". */
function extentOf({ styles, reach }: Pick<ReachView, "styles" | "reach">): string {
  return styles.length > 0 ? `${counted(styles.length, "style")} and ${reach.summary}` : reach.summary;
}

export const reachSentence = (reach: ReachView): string => `It changes ${extentOf(reach)}.`;

/** The what-if's changes, what they reach, and what they do not. */
export function Reach(): JSX.Element {
  const edits = useStore((state) => state.edits);
  const reach = useStore((state) => state.reach);
  const descriptions = useAnswer("describeEdits", [edits]) ?? [];
  // A clean-up's many changes would push what they reach out of view.
  const isShort = edits.length <= 2;
  const list = (
    <ol className="edits" aria-label="Changes tried">
      {descriptions.map((description, index) => (
        <li key={index}>
          <span className="grow">{description}</span>
          <button
            type="button"
            className="link"
            aria-label={`Take back: ${description}`}
            onClick={() => setEdits(edits.toSpliced(index, 1))}
          >
            Take back
          </button>
        </li>
      ))}
    </ol>
  );
  return (
    <>
      {isShort && list}
      {!reach && <p className="empty">Working out what it reaches…</p>}
      {reach && (
        <ul aria-label="Reach">
          <Entry
            tag="Changes"
            tone="warning"
            title={reachSentence(reach)}
            detail={quoted(reach.reach)}
            onPick={() => showHits({ type: "reach" }, "Changed")}
          >
            {reach.styles.length > 0 && <StyleChips styles={reach.styles} />}
          </Entry>
          <Some items={reach.shields} first={20} noun="shield" asListItem>
            {(shield, index) => (
              <Entry
                key={index}
                tag="Shielded"
                tone="default"
                title={`${capitalised(extentOf(shield))}: no change, because ${shield.because}.`}
                detail={quoted(shield.reach)}
                onPick={() => showHits({ type: "shield", index }, `Shielded by ${shield.label}`)}
              />
            )}
          </Some>
        </ul>
      )}
      {!isShort && list}
      {reach && (
        <p className="empty">
          These are the runs whose look changes, also under styles that are based on an edited one. The graph counts
          only where a style is applied.{" "}
          {reach.shields.length > 0 && (
            <>
              What is a <Term name="shield" />?
            </>
          )}
        </p>
      )}
    </>
  );
}
