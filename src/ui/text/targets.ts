import type { Attribution } from "../../worker/page-questions.ts";
import type { Target } from "../../worker/views.ts";

const TEXT_TARGET = /^text:(\d+):(\d+):(.*)$/s;

/** What stands out in the text. */
export interface Emphasis {
  selected?: Target;
  hit?: Target;
  pinned?: Target;
  /** The selected style's id. */
  style?: string;
}

/** Undefined for what is not text. */
export function offsetOf(target: Target): number | undefined {
  const offset = TEXT_TARGET.exec(target)?.[2];
  return offset === undefined ? undefined : Number(offset);
}

export const withOffset = (target: Target, offset: number): Target =>
  target.replace(TEXT_TARGET, `text:$1:${offset}:$3`);

/** A target may point into the middle of a run. */
export function holds(run: { target: Target; start: number; end: number }, target: Target | undefined): boolean {
  if (target === undefined || target === run.target) return target !== undefined;
  const offset = offsetOf(target) ?? -1;
  return offset >= run.start && offset < run.end && withOffset(target, run.start) === run.target;
}

/** The classes that mark a run by what decides it, and the tooltip that says so. */
export function describeRun(run: Attribution & { noun?: string }): { classes: string[]; title: string | undefined } {
  const { noun, overrides, style, rules, mark, hidden, faulty } = run;
  const byHand = overrides.length > 0;
  const about = [
    noun,
    byHand && `Set by hand: ${overrides.join(", ")}`,
    style && `Character style: ${style.name}${faulty ? " (faulty)" : ""}`,
    ...rules.map(({ label }) => label),
    mark && `Marked: ${mark}`,
    hidden,
  ];
  const classes = [byHand && "by-hand", style && "by-character", rules.length > 0 && "by-rule"];
  return {
    classes: classes.filter((name) => typeof name === "string"),
    title: about.filter(Boolean).join("\n") || undefined,
  };
}
