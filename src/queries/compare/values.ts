import { attributeNames, declaredOf, resultOf, type Stack, usedOf } from "../../cascade/stack.ts";
import type { ShownValue, Vocabulary } from "../../cascade/vocabulary.ts";

export function sameResult(
  vocabulary: Vocabulary,
  name: string,
  a: string | undefined,
  b: string | undefined,
): boolean {
  return a === b || (a !== undefined && b !== undefined && vocabulary.same(name, a, b));
}

function namesInEither(a: Stack, b: Stack): Set<string> {
  const names = attributeNames(a);
  for (const name of attributeNames(b)) names.add(name);
  return names;
}

/** The attributes on which two stacks end up differently. */
export function differingNames(
  vocabulary: Vocabulary,
  a: Stack,
  b: Stack,
  names: Iterable<string> = namesInEither(a, b),
): string[] {
  const differing: string[] = [];
  for (const name of names)
    if (!sameResult(vocabulary, name, resultOf(a, name), resultOf(b, name))) differing.push(name);
  return differing;
}

/** Some values are worded by their neighbours in `stack`, as Word's line spacing is by its rule. */
export function shownValue(vocabulary: Vocabulary, name: string, value: string | undefined, stack?: Stack): ShownValue {
  if (value === undefined) return { text: "not set" };
  return vocabulary.show(name, value, stack && ((other): string | undefined => declaredOf(stack, other)));
}

export function shownText(vocabulary: Vocabulary, name: string, value: string | undefined, stack?: Stack): string {
  return shownValue(vocabulary, name, value, stack).text;
}

/** What the reader sees, in words. */
export function shownResult(vocabulary: Vocabulary, stack: Stack, name: string): string {
  return usedOf(stack, name)?.noEffect ? "no effect" : shownText(vocabulary, name, resultOf(stack, name), stack);
}

/** A setting that has no effect on one side only repeats what its switch's own row says. */
export function isWorthComparing(a: Stack, b: Stack, name: string): boolean {
  return !usedOf(a, name)?.noEffect && !usedOf(b, name)?.noEffect;
}
