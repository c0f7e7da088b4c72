import { memoised } from "../lib/maps.ts";
import type { Role } from "./markup.ts";

// The step after the fold: what frames, grids, fonts and neighbours make of the value that won.

/** The used value of a setting that has no effect. */
const NO_EFFECT = "none";

/** What bears on a target from outside its stack. A format adds the fields that its steps need. */
export interface Context {
  /** Equal for equal contexts, so it names no paragraph or frame: targets with one key share their results. */
  key: string;
  /** Why the target does not show: its frame or layer is hidden. */
  hidden?: string;
  /** Sentences about the target as a whole. */
  notes?: string[];
}

export type ContextField = string;

/** For wording a cause, in the document's own units. */
export interface Words {
  /** "Leading". */
  label(name: string): string;
  /** "24 pt". */
  show(name: string, value: string): string;
  /** What sets another attribute of this target: "Body", "an override", "the default". */
  setter(name: string): string;
  /** Where to change that attribute: "in Body", "on this text", "on this paragraph". */
  whereToChange(name: string): string;
}

/** One reason for what the reader sees. Its words quote none of the document's text. */
export interface Cause {
  /** The value from here on, in the attribute's own notation; null where the setting has no effect. */
  value: string | null;
  /** Beside the value in its row: "on the grid". */
  label: string;
  /** What swallows a change of the value, to follow "because of": "the baseline grid". */
  noun: string;
  /** "Lines are 24 pt apart, not 15 pt, because Body aligns them to the 12 pt baseline grid." */
  sentence(words: Words): string;
  /** What does change what is seen. Leave it out where the cascade's own advice still works. */
  remedy?(words: Words): string;
  /** The other attributes of this target that take part. */
  rows?: readonly string[];
  /** Every value that it may be, where that depends on line breaks or on the frame. `value` is the likeliest. */
  possible?: readonly string[];
  /** A sentence, where no source confirms the rule. */
  assumed?: string;
  /** Surprises nobody, as Auto leading does not: it leads only where there is no other cause. */
  routine?: boolean;
}

export interface StepTarget<C extends Context> {
  name: string;
  /** A style has the role of what it is applied to. */
  role: Role;
  /** Only for a step that `sees` some of it, and only where the target has one. */
  context: C | undefined;
  /** The cascade's result for this attribute, or for one in `reads`. */
  declared(name: string): string | undefined;
  /** The used value of an attribute in `reads`. Steps must not read each other in a circle. */
  used(name: string): string | undefined;
}

/** One kind of cause. Its answer follows from its arguments alone, which lets comparisons skip most of a book. */
export interface UsedStep<C extends Context = Context> {
  changes(name: string): boolean;
  /** Attributes that it may give a value where nothing sets one. It is asked about no other unset attribute. */
  unset?: readonly string[];
  /** Every other attribute that it looks at. */
  reads: readonly string[];
  /** Every field of the context that it looks at. */
  sees?: readonly (keyof C & ContextField)[];
  /** `value` is what the steps before have left. */
  apply(value: string | undefined, target: StepTarget<C>): Cause | undefined;
}

/** A step of any format. */
type AnyStep = Omit<UsedStep, "sees"> & { sees?: readonly ContextField[] };

/** A format's steps, in the order in which they act. */
export class UsedSteps {
  readonly all: readonly AnyStep[];
  readonly unset: readonly string[];
  readonly changing = memoised((name: string) => this.all.filter((step) => step.changes(name)));

  /** All that bears on an attribute's used value: attributes, itself among them, and fields of the context. */
  readonly inputsOf = memoised((name: string): { names: string[]; fields: ContextField[] } => {
    const names = new Set([name]);
    for (const each of names) for (const { reads } of this.changing(each)) for (const read of reads) names.add(read);
    return { names: [...names], fields: fieldsOf([...names].flatMap(this.changing)) };
  });

  constructor(steps: readonly AnyStep[]) {
    this.all = steps;
    this.unset = [...new Set(steps.flatMap(({ unset = [] }) => unset))];
  }
}

const fieldsOf = (steps: readonly AnyStep[]): ContextField[] => [...new Set(steps.flatMap(({ sees = [] }) => sees))];

/** What a stack needs for its used values. */
export interface UsedStage {
  steps: UsedSteps;
  role: Role;
  context: Context | undefined;
}

export interface Used {
  /** Undefined where it stays unset. */
  value: string | undefined;
  noEffect: boolean;
  /** In the order in which they act; never empty. */
  causes: Cause[];
}

/** Undefined where the cascade's result is all there is to say. */
export function usedFrom(
  stage: UsedStage,
  name: string,
  declared: (name: string) => string | undefined,
): Used | undefined {
  const steps = stage.steps.changing(name);
  if (steps.length === 0) return undefined;
  const used = (other: string): string | undefined => usedFrom(stage, other, declared)?.value ?? declared(other);
  const causes: Cause[] = [];
  let value = declared(name);
  for (const step of steps) {
    if (value === undefined && !step.unset?.includes(name)) continue;
    const context = step.sees ? stage.context : undefined;
    const cause = step.apply(value, { name, role: stage.role, context, declared, used });
    if (!cause) continue;
    // Whatever else would have changed it no longer matters.
    if (cause.value === null) return { value: NO_EFFECT, noEffect: true, causes: [cause] };
    causes.push(cause);
    value = cause.value;
  }
  return causes.length > 0 ? { value, noEffect: false, causes } : undefined;
}

/** The cause that decides what is seen. */
export const leadingCause = ({ causes }: Used): Cause =>
  causes.findLast(({ routine }) => !routine) ?? (causes.at(-1) as Cause);

/** Those of the last cause that names any. A step after such a cause must name its own, if it changes them. */
export const possibleValues = ({ causes }: Used): readonly string[] | undefined =>
  causes.findLast(({ possible }) => possible)?.possible;
