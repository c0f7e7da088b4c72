import { type JSX, useEffect, useRef, useState } from "react";
import { groupBy } from "../../lib/maps.ts";
import { counted, figure } from "../../lib/wording.ts";
import type { CleanUpChoices, FixView, PlanView } from "../../worker/fix-questions.ts";
import { Some } from "../findings/Entry.tsx";
import { Dialog } from "../parts/Dialog.tsx";
import { tryEdits } from "./actions.ts";
import { useAttempt } from "./use-attempt.ts";
import "./fix.css";

const HEADINGS: [heading: string, codes: FixView["code"][]][] = [
  ["Faults", ["cycle", "missing-parent", "wrong-kind-parent", "missing-style"]],
  ["Overrides", ["redundant-override", "repeated-override"]],
  ["Styles", ["based-on-basic-paragraph", "duplicate-style"]],
  ["Unused styles", ["unused-style"]],
];

const without = <Entry extends { key: string }>(list: Entry[], keys: Set<string>): Entry[] =>
  list.filter(({ key }) => !keys.has(key));

function withTicks({ skip, deleting, names }: CleanUpChoices, fixes: FixView[], ticked: boolean): CleanUpChoices {
  const keys = new Set(fixes.map(({ key }) => key));
  const entries = [...keys].map((key) => ({ key }));
  return {
    names,
    skip: [...without(skip, keys), ...(ticked ? [] : entries)],
    deleting: [...without(deleting, keys), ...(ticked ? entries : [])],
  };
}

const isTicked = ({ skip, deleting }: CleanUpChoices, { key, code }: FixView): boolean =>
  code === "unused-style" ? deleting.some((each) => each.key === key) : !skip.some((each) => each.key === key);

function summaryOf({ edits, overrides: { before, after } }: PlanView): string {
  const fewer = after < before ? ` They remove ${figure(before - after)} of ${counted(before, "override")}.` : "";
  return `${counted(edits.length, "change")}, each checked here to keep the look.${fewer}`;
}

/** Everything that can be mended without changing the look, to tick and to name. */
export function CleanUp({ onClose }: { onClose(): void }): JSX.Element {
  const [choices, setChoices] = useState<CleanUpChoices>({ skip: [], names: [], deleting: [] });
  const [planned, setPlanned] = useState<{ plan: PlanView; choices: CleanUpChoices }>();
  const { attempt, fault } = useAttempt("The clean-up could not be worked out.");
  // A line keeps its place as it is ticked and unticked.
  const order = useRef(new Map<string, number>());

  // One fix makes room for another, so the plan is made again after each choice.
  useEffect(() => {
    let wanted = true;
    void attempt("cleanUp", choices).then((plan) => {
      if (!wanted || !plan) return;
      for (const { key } of plan.fixes) if (!order.current.has(key)) order.current.set(key, order.current.size);
      setPlanned({ plan, choices });
    });
    return (): void => {
      wanted = false;
    };
  }, [choices, attempt]);

  const plan = planned?.plan;
  const current = planned?.choices === choices;
  const rename = ({ key, name }: FixView, typed: string): void => {
    if (typed.trim() === name && !fault) return;
    const others = without(choices.names, new Set([key]));
    setChoices({ ...choices, names: typed.trim() === "" ? others : [...others, { key, name: typed }] });
  };
  const [applying, setApplying] = useState(false);
  useEffect(() => {
    if (fault) setApplying(false);
    else if (applying && current && plan) {
      if (plan.edits.length > 0) tryEdits(plan.edits);
      onClose();
    }
  }, [applying, current, plan, fault, onClose]);

  const rank = ({ key }: FixView): number => order.current.get(key) ?? 0;
  const byHeading = groupBy(
    plan?.fixes.toSorted((a, b) => rank(a) - rank(b)) ?? [],
    ({ code }) => HEADINGS.find(([, codes]) => codes.includes(code))?.[0],
  );
  const actions = (
    <button
      type="button"
      className="button primary"
      disabled={!plan || (current && plan.edits.length === 0)}
      onClick={() => setApplying(true)}
    >
      Try these changes
    </button>
  );
  return (
    <Dialog title="Clean up" actions={actions} onClose={onClose}>
      <div className="fix-dialog" aria-busy={!current && !fault}>
        <p role="status" className={fault ? "fix-fault" : undefined}>
          {fault ??
            (!plan || !current
              ? "Working out what keeps the look…"
              : plan.fixes.length > 0
                ? summaryOf(plan)
                : "There is nothing to clean up that would keep the look.")}
        </p>
        {HEADINGS.flatMap(([heading]) => (byHeading.has(heading) ? heading : [])).map((heading) => {
          const fixes = byHeading.get(heading) ?? [];
          const all = fixes.every((fix) => isTicked(choices, fix));
          return (
            <section key={heading}>
              <h3>
                {heading}{" "}
                {fixes.length > 2 && (
                  <button
                    type="button"
                    className="link"
                    aria-label={`${all ? "Untick" : "Tick"} all: ${heading}`}
                    onClick={() => setChoices(withTicks(choices, fixes, !all))}
                  >
                    {all ? "Untick all" : "Tick all"}
                  </button>
                )}
              </h3>
              <Some items={fixes} first={40} noun="change">
                {(fix) => (
                  <div key={fix.key} className="fix-line">
                    <label>
                      <input
                        type="checkbox"
                        checked={isTicked(choices, fix)}
                        onChange={({ target }) => setChoices(withTicks(choices, [fix], target.checked))}
                      />
                      {fix.label}
                    </label>
                    {fix.name !== undefined && fix.ticked && (
                      <input
                        key={fix.name}
                        className="field"
                        aria-label={`Name of ${fix.name}`}
                        defaultValue={fix.name}
                        onBlur={({ target }) => rename(fix, target.value)}
                        onKeyDown={({ key, currentTarget }) => key === "Enter" && rename(fix, currentTarget.value)}
                      />
                    )}
                  </div>
                )}
              </Some>
            </section>
          );
        })}
        {plan && plan.left.length > 0 && (
          <section>
            <h3>Left as it is</h3>
            <Some items={plan.left} first={6} noun="reason">
              {({ message }, index) => (
                <p key={index} className="fix-line muted">
                  {message}
                </p>
              )}
            </Some>
          </section>
        )}
      </div>
    </Dialog>
  );
}
