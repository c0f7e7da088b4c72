import { type JSX, useEffect, useState } from "react";
import { counted } from "../../lib/wording.ts";
import type { BookFinding, BookFindingsView } from "../../worker/book/views.ts";
import { Entry, Some } from "../findings/Entry.tsx";
import { select, showHits } from "../store/selection.ts";
import { openChapter } from "./chapters.ts";
import { LeftOut } from "./LeftOut.tsx";
import { askBook, chaptersOf, useBookVersion, useContents, useNames } from "./state.ts";
import { faultOf } from "./use-book-answer.ts";

const NOUNS = { error: "error", warning: "warning", info: "note" };

async function show({ path, finding }: BookFinding["occurrences"][number]): Promise<void> {
  const { target, attribute, index, label, reach } = finding;
  if (!(await openChapter(path))) return;
  if (target) select(target, attribute);
  if (reach) showHits({ type: "finding", index }, label, attribute);
}

function summaryOf(findings: BookFinding[]): string {
  const counts = Object.entries(NOUNS).flatMap(([level, noun]) => {
    const { length } = findings.filter(({ severity }) => severity === level);
    return length > 0 ? counted(length, noun) : [];
  });
  return counts.join(" · ") || "No findings";
}

/** The documents are read one at a time, and only while this is in view. */
export function BookFindings(): JSX.Element {
  const contents = useContents();
  const nameOf = useNames();
  const version = useBookVersion();
  const [view, setView] = useState<BookFindingsView>();
  const [fault, setFault] = useState<string>();
  const total = chaptersOf(contents).length;

  useEffect(() => {
    const paths = chaptersOf(contents).map(({ path }) => path);
    let wanted = true;
    const readOn = async (): Promise<void> => {
      for (let read = 0; wanted && read < paths.length; ) {
        const next = await askBook("findings", paths);
        if (wanted) setView(next);
        read = next.read;
      }
    };
    readOn().catch((error: unknown) => wanted && setFault(faultOf(error)));
    return (): void => {
      wanted = false;
    };
  }, [contents, version]);

  const { read = 0, findings = [], unreadable = [] } = view ?? {};
  return (
    <>
      <p className="toolbar" role="status">
        {fault ?? (read < total ? `Reading document ${read + 1} of ${total}…` : summaryOf(findings))}
        {!fault && read < total && <progress aria-label="Progress" value={read / total} />}
      </p>
      <LeftOut files={unreadable} />
      <ul className="scroller" aria-label="Findings in the book">
        <Some items={findings} first={60} noun="finding" asListItem>
          {({ code, label, severity, fault, remedy, varies, occurrences }) => {
            const [first] = occurrences;
            const where = `In ${occurrences.length} of ${counted(total, "document")}.`;
            const whose = varies && first ? ` The figures are those of ${nameOf(first.path)}.` : "";
            return (
              <Entry
                key={`${code} ${first?.path} ${first?.finding.index}`}
                tag={label}
                tone={severity === "info" ? "default" : severity}
                title={fault}
                detail={`${where}${whose} ${remedy}`}
                onPick={() => first && show(first)}
              >
                <Some items={occurrences} first={6} noun="document">
                  {(each) => (
                    <button
                      key={each.path}
                      type="button"
                      className="chip clip"
                      title={`${each.finding.fault} ${each.finding.reach}`}
                      onClick={() => show(each)}
                    >
                      {nameOf(each.path)}
                    </button>
                  )}
                </Some>
              </Entry>
            );
          }}
        </Some>
      </ul>
    </>
  );
}
