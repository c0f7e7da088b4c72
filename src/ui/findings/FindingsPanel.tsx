import type { JSX, ReactNode } from "react";
import { counted } from "../../lib/wording.ts";
import type { FindingView } from "../../worker/views.ts";
import { CleanUpButton } from "../fix/buttons.tsx";
import { Panel } from "../parts/Panel.tsx";
import { Segmented } from "../parts/Segmented.tsx";
import { Differences } from "../pdf/Differences.tsx";
import { type FindingsTab, setState, useDocument, useStore } from "../store/store.ts";
import { Changes } from "./Changes.tsx";
import { Disagreements } from "./Disagreements.tsx";
import { FindingList } from "./FindingList.tsx";
import { Overrides } from "./Overrides.tsx";
import { Reach } from "./Reach.tsx";
import { Resources, ResourcesLabel } from "./Resources.tsx";
import "./findings.css";

const NOUNS = { error: "error", warning: "warning", info: "note" };

function summaryOf(findings: FindingView[] | undefined): string {
  if (!findings) return "…";
  const counts = Object.entries(NOUNS).flatMap(([level, noun]) => {
    const { length } = findings.filter(({ severity }) => severity === level);
    return length > 0 ? counted(length, noun) : [];
  });
  return counts.join(" · ") || "No findings";
}

export function FindingsPanel(): JSX.Element {
  const { ruleSets } = useDocument();
  const findings = useStore((state) => state.findings);
  const diff = useStore((state) => state.diff);
  const tried = useStore((state) => state.edits.length > 0);
  const hasPdf = useStore((state) => state.pdf !== undefined);
  const wanted = useStore((state) => state.findingsTab);
  const tabs: { value: FindingsTab; label: ReactNode; body: JSX.Element | false | undefined }[] = [
    { value: "findings", label: summaryOf(findings), body: <FindingList /> },
    { value: "overrides", label: "Overrides", body: <Overrides /> },
    { value: "resources", label: <ResourcesLabel />, body: <Resources /> },
    { value: "rule-sets", label: "Rule sets", body: ruleSets.length > 1 && <Disagreements /> },
    { value: "changes", label: "Changes", body: diff && <Changes diff={diff} /> },
    { value: "differences", label: "Differences", body: hasPdf && <Differences /> },
    { value: "what-if", label: "Reach", body: tried && <Reach /> },
  ];
  const choices = tabs.filter(({ body }) => body);
  const tab = choices.find(({ value }) => value === wanted) ?? choices[0];
  return (
    <Panel
      header={
        <>
          <Segmented
            label="List"
            value={tab?.value}
            choices={choices}
            onChange={(value) => setState({ findingsTab: value })}
          />
          <span className="grow" />
          {findings?.some(({ fixable }) => fixable) && <CleanUpButton />}
        </>
      }
    >
      <div className="scroller entries">{tab?.body}</div>
    </Panel>
  );
}
