import type { Markup } from "../../../cascade/markup.ts";
import type { Style } from "../../../cascade/style.ts";
import { redactNumberPattern } from "../../../lib/redact-text.ts";
import { childValue } from "../read/namespaces.ts";
import { LEVEL, type Level, NUM_ID, numberingOf } from "../read/numbering.ts";
import type { ListNumber } from "../resolve/markers/list-counter.ts";
import type { LevelFields } from "./numbering.ts";

/** The one level of the list that neighbours are put in, so that they stay list items but count for nothing. */
export const UNNUMBERED_LEVEL: LevelFields = { index: 0, format: "none", text: "", values: new Map() };

export function inUnnumberedList({ style, values }: Markup, numId: string): Pick<Markup, "style" | "values"> {
  return { style, values: new Map([...values, [NUM_ID, numId], [LEVEL, "0"]]) };
}

/** A paragraph's level and those above it, each starting at its count, so that the one paragraph has its number. */
export function levelsFor(own: Level, number: ListNumber | undefined, kept: Style[], redact: boolean): LevelFields[] {
  const above = [...(number?.list.levels.values() ?? [])].filter(({ index }) => index < own.index);
  const fieldsOf = (level: Level): LevelFields => {
    const { index, style, values, element } = level;
    const { pattern, start, isLegal } = numberingOf(level);
    const counting = { index, format: childValue(element, "w:numFmt"), start: String(number?.counts[index] ?? start) };
    if (level !== own) return { ...counting, text: `%${index + 1}`, values: new Map() };
    return {
      ...counting,
      values,
      isLegal,
      text: redact ? redactNumberPattern(pattern) : pattern,
      style: kept.find(({ id }) => id === style)?.id,
      suffix: childValue(element, "w:suff"),
      alignment: childValue(element, "w:lvlJc"),
    };
  };
  return [...above.sort((a, b) => a.index - b.index), own].map(fieldsOf);
}
