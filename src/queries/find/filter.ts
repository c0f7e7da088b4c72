import { fold, type LayerKind, type Stack } from "../../cascade/stack.ts";
import type { Vocabulary } from "../../cascade/vocabulary.ts";
import type { Resolution } from "../../document/resolution.ts";

export interface AttributeName {
  name: string;
  label: string;
  group: string;
  headline?: boolean;
}

/** "Size set by hand", "Colour is Red", "Font from Body". */
export interface Filter {
  /** Several attributes may share a label. */
  names: string[];
  value?: string;
  /** A family of layers in words, or a style's name. */
  from?: string;
}

const LAYER_KINDS: [RegExp, LayerKind][] = [
  [/^(hand|(an )?override|local)$/, "local"],
  [/^(an? )?character styles?$/, "character"],
  [/^(an? )?(grep or nested|rule)( styles?)?$/, "rule"],
  [/^(an? )?styles?$/, "style"],
  [/^(the )?defaults?$/, "default"],
];

/** Letter case and the two spellings of colour aside. */
export const plain = (text: string): string =>
  text.toLowerCase().replaceAll("color", "colour").replace(/\s+/g, " ").trim();

/** Every attribute that a style or the text names, and those in `more`. */
export function attributesIn(resolution: Resolution, more: Iterable<string>): AttributeName[] {
  const { cascade, content, vocabulary } = resolution;
  const collect = (): Set<string> => {
    const names = new Set<string>();
    for (const holders of [cascade.graph.styles, content.markups.all])
      for (const { values } of holders) for (const name of values.keys()) names.add(name);
    return names;
  };
  const names = resolution.document.complete ? resolution.memo(attributesIn, collect) : collect();
  return [...new Set([...more, ...names])].map((name) => {
    const { label, group, headline } = vocabulary.describe(name);
    return { name, label, group, headline };
  });
}

/** By label or raw name; failing that by a last word, so that "colour" is "Fill colour". */
export function namesCalled(attributes: AttributeName[], typed: string): string[] {
  const wanted = plain(typed);
  const exact = attributes.filter(({ name, label }) => plain(label) === wanted || plain(name) === wanted);
  const ending = attributes.filter(({ label }) => plain(label).replaceAll("-", " ").endsWith(` ${wanted}`));
  const found = [exact, ending.filter(({ headline }) => headline), ending].find(({ length }) => length > 0) ?? [];
  return found.map(({ name }) => name);
}

export function parseFilter(attributes: AttributeName[], phrase: string): Filter | undefined {
  const [, subject = "", value, byHand, from] =
    /^(.+?)(?:(?: is | ?= ?)(.+?))??(?:(?: is)?(?: set)? by (hand)|(?: is)?(?: set)? (?:from|by) (.+))?$/.exec(
      plain(phrase),
    ) ?? [];
  const names = namesCalled(attributes, subject);
  return names.length > 0 && (value ?? byHand ?? from) ? { names, value, from: byHand ?? from } : undefined;
}

function hasValue(vocabulary: Vocabulary, name: string, value: string, wanted: string): boolean {
  const parsed = vocabulary.parse(name, wanted);
  if (parsed !== undefined && vocabulary.same(name, parsed, value)) return true;
  return [value, vocabulary.show(name, value).text].some(
    (text) => plain(text).replace(/[[\]]/g, "") === wanted.replace(/[[\]]/g, ""),
  );
}

export function passesFilter(vocabulary: Vocabulary, stack: Stack, { names, value, from }: Filter): boolean {
  const kind = LAYER_KINDS.find(([words]) => words.test(from ?? ""))?.[1];
  return names.some((name) => {
    const row = fold(stack, name);
    const { winner } = row;
    if (!winner) return false;
    const values = [row.value, row.computed].filter((each) => each !== undefined);
    if (value !== undefined && !values.some((each) => hasValue(vocabulary, name, each, value))) return false;
    if (from === undefined) return true;
    if (kind) return kind === "local" ? row.override : winner.layer.kind === kind;
    const layer = winner.layer.id.replaceAll("-", " ");
    return (
      plain(winner.block.label) === from ||
      [layer, layer.replace(/ style$/, "")].includes(from.replace(/^(an?|the) /, ""))
    );
  });
}
