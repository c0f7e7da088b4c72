import { declaredOf, drawnOf, type Stack } from "../../cascade/stack.ts";
import type { Resolution, StackKey } from "../../document/resolution.ts";
import { entryOf } from "../../lib/maps.ts";
import { spellingKey } from "../../lib/spelling.ts";
import { shownValue } from "../compare/values.ts";
import { collectHits } from "../hits/collect.ts";
import { isText } from "./condition.ts";

// What a document has, so that a word which names none of it can be told from a question with no hits.

function distinctStackKeys(resolution: Resolution): Promise<StackKey[]> {
  return resolution.memo(distinctStackKeys, async () => {
    const keys: StackKey[] = [];
    const note = (key: StackKey): never[] => {
      keys.push(key);
      return [];
    };
    await collectHits(resolution, note, { markers: true });
    return keys;
  });
}

async function eachStack(resolution: Resolution, visit: (stack: Stack, key: StackKey) => void): Promise<void> {
  await resolution.each(await distinctStackKeys(resolution), (key) => visit(resolution.uncachedStack(key), key));
}

export interface ValuesInUse {
  /** In words. */
  texts: Set<string>;
  /** Text has the attribute, and not only frames or cells. */
  onText: boolean;
}

/** The values that an attribute is set to or ends up with. */
export function valuesInUse(resolution: Resolution, name: string): Promise<ValuesInUse> {
  const known = resolution.memo(valuesInUse, () => new Map<string, Promise<ValuesInUse>>());
  return entryOf(known, name, async () => {
    const found = { texts: new Set<string>(), onText: false };
    await eachStack(resolution, (stack, { formatting }) => {
      for (const value of new Set([declaredOf(stack, name), drawnOf(stack, name)])) {
        if (value === undefined) continue;
        found.texts.add(shownValue(resolution.vocabulary, name, value, stack).text);
        found.onText ||= isText(formatting.markup.role);
      }
    });
    return found;
  });
}

/** The names of the styles and CSS rules that a value can come from, by their spelling keys. */
export function sourceLabels(resolution: Resolution): Promise<Map<string, string>> {
  return resolution.memo(sourceLabels, async () => {
    const labels = new Set(resolution.cascade.graph.styles.map(({ name }) => name));
    await eachStack(resolution, ({ layers }) => {
      for (const { id, chain } of layers) labels.add(id.replaceAll("-", " ")).add(chain.first?.block.label ?? "");
    });
    return new Map([...labels].filter(Boolean).map((label) => [spellingKey(label), label]));
  });
}

/** Every bullet and number as it is drawn. */
export function markerTexts(resolution: Resolution): Promise<Set<string>> {
  return resolution.memo(markerTexts, async () => {
    const texts = new Set<string>();
    await resolution.each(resolution.content.paragraphs, (paragraph) => {
      for (const { text } of resolution.markers(paragraph)) texts.add(text);
    });
    return texts;
  });
}
