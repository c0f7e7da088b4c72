import { fold, type LayerKind, type Row } from "../../cascade/stack.ts";
import { nearest } from "../../lib/nearest.ts";
import { spellingKey } from "../../lib/spelling.ts";
import { attributesIn, namesCalled } from "./attributes.ts";
import {
  byFormatting,
  type Condition,
  type Formatted,
  isText,
  type Misreading,
  quoted,
  type Reading,
  type Scope,
} from "./condition.ts";
import { sourceLabels, valuesInUse } from "./inventory.ts";
import { containsTest, type Subject, unknownValue, type ValueTest, valueTest } from "./value-test.ts";

/** Where the winning value must come from. */
interface SourceTest {
  /** "set by hand", "from Body". */
  label: string;
  passes(row: Row): boolean;
}

const BY_HAND = /^(.*?) ?(?:\b(?:set )?(?:by|from) (?:hand|local|(?:an )?override)|\boverrid(?:den|es?))$/i;
const FROM = /^(.*?) ?\b(?:(?:set |comes )?(?:from|by) (?:an? |the )?(.+)|(inherited))$/i;
const LAYER_KINDS: [RegExp, LayerKind][] = [
  [/^character styles?$/i, "character"],
  [/^(grep or nested|rule)( styles?)?$/i, "rule"],
  [/^styles?$/i, "style"],
  [/^defaults?$/i, "default"],
];
/** Layers that a document may lack, and that can be asked for all the same. */
const LAYER_NAME = /^((grep|nested|line|paragraph|table|cell|object)( style)?|inherited)$/i;

async function sourceTest({ resolution }: Scope, typed: string): Promise<SourceTest | Misreading> {
  const kind = LAYER_KINDS.find(([words]) => words.test(typed))?.[1];
  if (kind) return { label: `from ${typed}`, passes: ({ winner }) => winner?.layer.kind === kind };
  const key = spellingKey(typed);
  const labels = await sourceLabels(resolution);
  if (!labels.has(key) && !LAYER_NAME.test(typed))
    return {
      fault: `No style, rule or layer here is called ${quoted(typed)}.`,
      nearest: nearest(typed, [...labels.values()], (label) => [label]),
    };
  const namesOf = ({ winner }: Row): string[] =>
    winner ? [winner.block.label, winner.layer.id, winner.layer.id.replace(/-style$/, "")] : [];
  return {
    label: key === "inherited" ? key : `from ${labels.get(key) ?? typed}`,
    passes: (row) => namesOf(row).some((name) => spellingKey(name) === key),
  };
}

interface Predicate {
  value?: ValueTest;
  source?: SourceTest;
}

const isMisreading = (result: object): result is Misreading => "fault" in result;

/** Reads "9", "set by hand", "9 from Body". `nearest` in a misreading stands for all of `typed`. */
async function predicateOf(scope: Scope, subjects: Subject[], typed: string): Promise<Predicate | Misreading> {
  const valueIn = (text: string): ValueTest | undefined => {
    for (const subject of subjects) {
      const test = valueTest(subject, text);
      if (test) return test;
    }
    return undefined;
  };
  if (/^set$/i.test(typed)) return { source: { label: "set", passes: ({ winner }) => Boolean(winner) } };
  const whole = valueIn(typed);
  if (whole) return { value: whole };
  const byHand = BY_HAND.exec(typed);
  const [, before = typed, from, inherited] = byHand ?? FROM.exec(typed) ?? [];
  const value = before === "" ? undefined : valueIn(before);
  if (before !== "" && !value) {
    const { fault, nearest: meant } = unknownValue(subjects[0] as Subject, before);
    return { fault, nearest: meant && meant + typed.slice(before.length) };
  }
  if (byHand) return { value, source: { label: "set by hand", passes: ({ override }) => override } };
  const source = await sourceTest(scope, from ?? inherited ?? "");
  if (!isMisreading(source)) return { value, source };
  return { fault: source.fault, nearest: source.nearest && `${before} from ${source.nearest}`.trim() };
}

const VERB =
  /^(?:(is not|isn['’]t|are not|not|other than|!=|≠)|(contains|includes|has)|is|are|equals|of|==?|:)(?: |$|(?<=[=≠:]))/i;

/** A condition on attributes that are known: `rest` is what follows their name. */
async function conditionOn(
  scope: Scope,
  names: readonly string[],
  typed: string,
  rest: string,
): Promise<Condition | Misreading> {
  const { resolution } = scope;
  const { vocabulary } = resolution;
  const uses = await Promise.all(names.map((name) => valuesInUse(resolution, name)));
  const labels = new Set(names.map((name) => vocabulary.describe(name).label));
  const label = labels.size === 1 ? ([...labels][0] as string) : typed;
  const inUse = [...new Set(uses.flatMap(({ texts }) => [...texts]))];
  const subjects = names.map((name) => ({ vocabulary, name, label, inUse }));
  const [verb = "", negated, contains] = VERB.exec(rest) ?? [];
  const after = rest.slice(verb.length).trim();
  if (/^[<>≥≤]?=?$/.test(after)) return { fault: `Add a value after ${quoted(`${typed} ${rest}`)}.` };
  const predicate = contains
    ? { value: containsTest(subjects[0] as Subject, after) }
    : await predicateOf(scope, subjects, after);
  if (isMisreading(predicate))
    return { fault: predicate.fault, nearest: predicate.nearest && `${typed} ${verb}${predicate.nearest}` };

  const { value, source }: Predicate = predicate;
  const passes = (target: Formatted): boolean =>
    names.some(
      (name) => (value?.passes(target, name) ?? true) && (source?.passes(fold(target.stack, name, true)) ?? true),
    );
  const onText = uses.some((use) => use.onText) || inUse.length === 0;
  // "Colour is not Black" is about text, and not about every frame that has no fill.
  const canDiffer = ({ role, resultOf }: Formatted): boolean =>
    isText(role) && !value?.needsValue ? onText : names.some((name) => resultOf(name) !== undefined);
  const attribute = names[
    Math.max(
      0,
      uses.findIndex(({ texts }) => texts.size > 0),
    )
  ] as string;
  // Every element inherits a font and a colour, whether or not it holds text.
  const isOfLetters = !source && vocabulary.describe(attribute).headline === true;
  return {
    label: [label, contains ? "contains" : negated ? "is not" : "is", value?.label, source?.label]
      .filter(Boolean)
      .join(" "),
    holds: byFormatting(scope, (target) => (negated ? canDiffer(target) && !passes(target) : passes(target))),
    findsItems: (role) => (role === "element" ? !isOfLetters : !negated || !onText),
    attribute,
    explicit: verb !== "" || source !== undefined || /^[<>≥≤]/.test(rest),
  };
}

/** Each way to cut the words in two, the longest first part first. */
function cuts(words: string): [string, string][] {
  return [...words.matchAll(/ |(?<![ <>!=])(?=[<>=≠≥≤:]|!=)/g)]
    .map(({ index }): [string, string] => [words.slice(0, index), words.slice(index).trim()])
    .reverse();
}

/** "size > 12", "font is not Myriad", "leading set by hand", "auto leading". */
export async function readAttributeCondition(words: string, scope: Scope): Promise<Reading> {
  let misreading: Misreading | undefined;
  const forwards = cuts(words).filter(([name]) => !/\s(is|not)$|[<>=≠≥≤:]$/i.test(name));
  const backwards = cuts(words).map(([value, name]): [string, string] => [name, value]);
  for (const cut of [...forwards, ...backwards.reverse()]) {
    const [typed, rest] = cut;
    const names = namesCalled(scope.resolution, typed);
    if (names.length === 0) continue;
    const reading = await conditionOn(scope, names, typed, rest);
    if (!isMisreading(reading)) return reading;
    // Without a verb, "size matters" is just text.
    if (forwards.includes(cut) && (VERB.test(rest) || /^([<>≥≤]|from |set )/i.test(rest))) misreading ??= reading;
  }
  return misreading;
}

/** The name of a switch alone asks where it is on: "hyphenate". */
export async function readSwitch(words: string, scope: Scope): Promise<Reading> {
  const { vocabulary } = scope.resolution;
  const names = namesCalled(scope.resolution, words).filter((name) => vocabulary.choices(name).includes("true"));
  const [name] = names;
  if (name === undefined) return undefined;
  return conditionOn(scope, names, words, vocabulary.show(name, "true").text);
}

/** For "sise > 12", which no reader takes. */
export function unknownAttribute(phrase: string, { resolution }: Scope): Misreading | undefined {
  const [, typed, rest] = /^([\p{L}][\p{L}\d .-]{0,40}?)( ?(?:[<>=≠≥≤]|!=).+| (?:is|set by) .+)$/iu.exec(phrase) ?? [];
  if (typed === undefined || namesCalled(resolution, typed).length > 0) return undefined;
  const { vocabulary } = resolution;
  const words = attributesIn(resolution, vocabulary.names?.() ?? []).flatMap(({ name, label }) => [
    label,
    ...(vocabulary.describe(name).aliases ?? []),
  ]);
  const meant = nearest(typed, words, (word) => [word]);
  // "the gate is shut" is a search for text.
  if (!meant && /^ (is|set) /i.test(rest ?? "")) return undefined;
  return { fault: `There is no attribute ${quoted(typed)}.`, nearest: meant && `${meant.toLowerCase()}${rest}` };
}
