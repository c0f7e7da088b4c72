import type { JSX } from "react";
import { groupBy } from "../../lib/maps.ts";
import type { FindingView } from "../../worker/views.ts";
import { fixFinding } from "../fix/actions.ts";
import { select, showHits } from "../store/selection.ts";
import { useStore } from "../store/store.ts";
import { Entry, Some, StyleChips } from "./Entry.tsx";

function pick({ target, attribute, index, label, reach }: FindingView): void {
  if (target) select(target, attribute);
  if (reach) showHits({ type: "finding", index }, label, attribute);
}

export function FindingList(): JSX.Element {
  const findings = useStore((state) => state.findings);
  if (!findings) return <p className="empty">Reading the rest of the document…</p>;
  if (findings.length === 0) return <p className="empty">Nothing is wrong with this document’s styles.</p>;
  return (
    <ul>
      {[...groupBy(findings, ({ code }) => code)].map(([code, alike]) => (
        <Some key={code} items={alike} first={alike.length === 4 ? 4 : 3} noun="such finding" asListItem>
          {(finding) => (
            <Entry
              key={finding.index}
              tag={finding.label}
              tone={finding.severity === "info" ? "default" : finding.severity}
              title={finding.fault}
              detail={[finding.reach, finding.consequence, finding.remedy].join(" ")}
              onPick={() => pick(finding)}
              action={
                finding.fixable && (
                  <button
                    type="button"
                    className="button small"
                    title="Try the remedy as a what-if"
                    onClick={() => fixFinding(finding.index)}
                  >
                    Fix
                  </button>
                )
              }
            >
              {finding.severity === "info" && finding.styles.length > 1 && <StyleChips styles={finding.styles} />}
            </Entry>
          )}
        </Some>
      ))}
    </ul>
  );
}
