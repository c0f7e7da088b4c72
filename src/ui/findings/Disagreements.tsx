import type { JSX } from "react";
import { useAnswer } from "../store/answers.ts";
import { showHits } from "../store/selection.ts";
import { Entry, Some } from "./Entry.tsx";

/** Wherever the other rule set would show something else. */
export function Disagreements(): JSX.Element {
  const groups = useAnswer("disagreements", []);
  if (!groups) return <p className="empty">Resolving the document under both rule sets…</p>;
  if (groups.length === 0) return <p className="empty">The two rule sets agree on every value in this document.</p>;
  return (
    <ul>
      <Some items={groups} first={40} noun="difference" asListItem>
        {({ name, label, here, text, ruleSet, cause, reach }, index) => (
          <Entry
            key={index}
            tag={`≠ ${ruleSet}`}
            tone="default"
            title={`${label} is ${here} here, and ${text} under ${ruleSet}.`}
            detail={`On ${reach.summary}. ${cause}`}
            onPick={() => showHits({ type: "disagreement", index }, `${label} under ${ruleSet}`, name)}
          />
        )}
      </Some>
    </ul>
  );
}
