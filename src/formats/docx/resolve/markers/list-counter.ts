import type { Content, Paragraph } from "../../../../cascade/content.ts";
import type { Overlay } from "../../../../cascade/overlay.ts";
import { entryOf, memoised } from "../../../../lib/maps.ts";
import { isRemoved } from "../../read/flow.ts";
import { type Level, type List, type ListDefinition, numberingOf } from "../../read/numbering.ts";
import type { TextRecords } from "../../read/records.ts";
import type { ParagraphLayers } from "../paragraph-layers.ts";
import { formatNumber } from "./number-formats.ts";

const LEVELS = 9;

export interface ListNumber {
  numId: string;
  list: List;
  level: Level;
  /** The count at each level, down to its own. */
  counts: number[];
  /** Its list restarts the count here. */
  restarts: boolean;
  /** Another list of the same definition, whose count it goes on with. */
  continues: string | undefined;
}

interface Count {
  values: (number | undefined)[];
  /** By level, the list that counted last. */
  lastLists: string[];
  /** Each list restarts a level only where it first uses it: "list level". */
  restarted: Set<string>;
}

/** Counts list paragraphs as the what-if edits leave them, as far as it is asked. */
export class ListCounter {
  readonly numberingOf = memoised(numberingOf);
  private readonly content: Content;
  private readonly records: TextRecords;
  private readonly overlay: Overlay;
  private readonly paragraphs: ParagraphLayers;
  private readonly numbers = new Map<Paragraph, ListNumber>();
  /** Each story counts for itself, and so do its text boxes together. */
  private readonly counts = new Map<string, Map<ListDefinition, Count>>();
  private counted = 0;

  constructor(content: Content, records: TextRecords, overlay: Overlay, paragraphs: ParagraphLayers) {
    this.content = content;
    this.records = records;
    this.overlay = overlay;
    this.paragraphs = paragraphs;
  }

  numberOf(paragraph: Paragraph): ListNumber | undefined {
    if (!this.paragraphs.of(this.overlay.markup(paragraph)).list?.level) return undefined;
    for (; this.counted <= paragraph.index; this.counted += 1)
      this.count(this.content.paragraphs[this.counted] as Paragraph);
    return this.numbers.get(paragraph);
  }

  textOf({ list, level, counts }: ListNumber): string {
    const { pattern, isLegal } = this.numberingOf(level);
    return pattern.replace(/%([1-9])/g, (_, digit: string) => {
      const [count, named] = [counts[Number(digit) - 1], list.levels.get(Number(digit) - 1)];
      if (count === undefined || !named) return "";
      const { format } = this.numberingOf(named);
      return formatNumber(count, isLegal && format !== "decimalZero" ? "decimal" : format);
    });
  }

  private count(paragraph: Paragraph): void {
    const { numId, defined: list, level } = this.paragraphs.of(this.overlay.markup(paragraph)).list ?? {};
    if (numId === undefined || !list || !level || !(level.index >= 0 && level.index < LEVELS)) return;
    // With its mark deleted, it is no paragraph of its own.
    if (paragraph.lastRun >= 0 && isRemoved(this.content.markupOf(paragraph.lastRun).mark)) return;
    const { values, lastLists, restarted } = this.countOf(paragraph, list);
    const { index } = level;
    const startOf = (at: number): number => {
      const defined = list.levels.get(at);
      return list.starts.get(at) ?? (defined ? this.numberingOf(defined).start : 1);
    };
    const restarts = list.starts.has(index) && !restarted.has(`${numId} ${index}`);
    if (restarts) restarted.add(`${numId} ${index}`);
    const before = restarts ? undefined : values[index];
    const continues = before !== undefined && lastLists[index] !== numId ? lastLists[index] : undefined;
    values[index] = before === undefined ? startOf(index) : before + 1;
    lastLists[index] = numId;
    // A level that was skipped shows its first number, and uses it up.
    for (let above = 0; above < index; above += 1) values[above] ??= startOf(above);
    for (let below = index + 1; below < LEVELS; below += 1) {
      const lower = list.levels.get(below);
      if (index < ((lower && this.numberingOf(lower).restartsAfter) ?? below)) values[below] = undefined;
    }
    this.numbers.set(paragraph, {
      numId,
      list,
      level,
      counts: values.slice(0, index + 1) as number[],
      restarts,
      continues,
    });
  }

  private countOf(paragraph: Paragraph, { definition }: List): Count {
    const key = this.records.textBoxes.has(paragraph) ? `${paragraph.story.id} text boxes` : paragraph.story.id;
    const byDefinition = entryOf(this.counts, key, () => new Map<ListDefinition, Count>());
    return entryOf(byDefinition, definition, () => ({ values: [], lastLists: [], restarted: new Set<string>() }));
  }
}
