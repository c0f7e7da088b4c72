import { attributeNames, resultOf, type Stack } from "../../cascade/stack.ts";
import type { Vocabulary } from "../../cascade/vocabulary.ts";

export function sameResult(
  vocabulary: Vocabulary,
  name: string,
  a: string | undefined,
  b: string | undefined,
): boolean {
  return a === b || (a !== undefined && b !== undefined && vocabulary.same(name, a, b));
}

export function namesInEither(a: Stack, b: Stack): Set<string> {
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

export function shownText(vocabulary: Vocabulary, name: string, value: string | undefined): string {
  return value === undefined ? "not set" : vocabulary.show(name, value).text;
}
