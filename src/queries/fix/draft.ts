import type { Content, Paragraph } from "../../cascade/content.ts";
import type { SingleEdit } from "../../cascade/edit.ts";
import type { FindingCode } from "../../cascade/finding.ts";
import { Resolution } from "../../document/resolution.ts";
import type { Editing } from "../../formats/editing.ts";
import { entryOf } from "../../lib/maps.ts";
import { counted, listed } from "../../lib/wording.ts";
import { type Change, changedPlaces } from "./changed-places.ts";

/** One thing that a clean-up does, which can be ticked or not. */
export interface Fix {
  /** The same each time that it is planned. */
  key: string;
  code: FindingCode;
  /** "Make the character style Italic for 37 runs". */
  label: string;
  edits: SingleEdit[];
  /** The name of the style that it makes. */
  newName?: string;
}

/** One thing that it does not do, and why. */
export interface Left {
  code: FindingCode;
  message: string;
}

/** What the user has decided. */
export interface Choices {
  isSkipped?(fix: Pick<Fix, "key" | "code">): boolean;
  /** By the key of its fix, a new style's name. */
  names?: Readonly<Record<string, string>>;
}

/** Fixes on text, for the paragraphs that `isFree` allows. It is asked again with fewer. */
export type TextPlanner = (isFree: (paragraph: Paragraph) => boolean) => Fix[];

/** After so many tries, a change of look is taken to spread along its neighbours, as same-style spacing does. */
const SPREADS_FROM = 2;

/** Undefined where the edits may reach further: those of a style, and those that give a paragraph another. */
function touchedBy(content: Content, edits: SingleEdit[]): Set<Paragraph> | undefined {
  const touched = new Set<Paragraph>();
  for (const edit of edits) {
    if (edit.op === "create") continue;
    if (edit.op !== "format" || edit.type === "item" || (edit.type === "paragraph" && edit.style !== undefined))
      return undefined;
    for (const index of edit.indexes)
      touched.add(edit.type === "run" ? content.paragraphOf(index) : (content.paragraphs[index] as Paragraph));
  }
  return touched;
}

/** A document with more and more fixes in it. It takes only those that change nothing that can be seen. */
export class Draft {
  /** With all fixes so far. */
  resolution: Resolution;
  readonly editing: Editing;
  readonly choices: Choices;
  readonly fixes: Fix[] = [];
  /** Those that the user has left out. */
  readonly skipped = new Map<string, Fix>();
  /** By a key, so that a later round's word replaces an earlier one's. */
  readonly left = new Map<string, Left>();
  private readonly lastHeld = new Map<string, { held: Set<Paragraph>; resolution: Resolution }>();

  constructor(resolution: Resolution, editing: Editing, choices: Choices) {
    this.resolution = resolution;
    this.editing = editing;
    this.choices = choices;
  }

  leave(key: string, code: FindingCode, message: string): void {
    this.left.set(key, { code, message });
  }

  /** Takes each fix whole, or leaves it. */
  async addWhole(fixes: Fix[]): Promise<void> {
    const wanted = this.wanted(fixes);
    const [change] = await this.attempt(wanted);
    const [first] = wanted;
    if (!change || !first) return;
    if (wanted.length === 1) {
      this.leave(first.key, first.code, `Not done: “${first.label}”. It would change ${change.what}.`);
      return;
    }
    const half = wanted.length >> 1;
    await this.addWhole(wanted.slice(0, half));
    await this.addWhole(wanted.slice(half));
  }

  /** Plans again without the paragraphs whose look would change, until none would. */
  async addOnText(key: string, code: FindingCode, what: string, plan: TextPlanner): Promise<void> {
    const held = new Set<Paragraph>();
    const reasons = new Map<string, number>();
    for (let tries = 0; ; tries += 1) {
      const changes = await this.attempt(this.wanted(plan((paragraph) => !held.has(paragraph))));
      const before = held.size;
      for (const { holder, what: reason } of changes) {
        reasons.set(reason, entryOf(reasons, reason, () => 0) + 1);
        if (holder.type === "paragraph") this.hold(holder, held, tries);
      }
      if (held.size === before) break;
    }
    if (reasons.size === 0) {
      // What was held earlier may now be too little to plan for, and still stay for that reason.
      if (!this.isStillHeld(key)) this.left.delete(key);
    } else {
      this.lastHeld.set(key, { held, resolution: this.resolution });
      const commonest = [...reasons].sort((a, b) => b[1] - a[1]).map(([reason]) => reason);
      this.leave(
        key,
        code,
        `${what} stay in ${counted(held.size, "paragraph")}, where ${listed(commonest, 3, "or")} would change.`,
      );
    }
  }

  private isStillHeld(key: string): boolean {
    const { held, resolution: earlier } = this.lastHeld.get(key) ?? {};
    const { overlay, content } = this.resolution;
    const isUntouched = (paragraph: Paragraph): boolean =>
      overlay.markup(paragraph) === earlier?.overlay.markup(paragraph) &&
      content.runsOf(paragraph).every((run) => overlay.runMarkup(run) === earlier.overlay.runMarkup(run));
    return held !== undefined && [...held].every(isUntouched);
  }

  /** A paragraph that changes though it is held already does so through its neighbours. */
  private hold(paragraph: Paragraph, held: Set<Paragraph>, tries: number): void {
    const { paragraphs } = paragraph.story;
    const { overlay } = this.resolution;
    const { style } = overlay.markup(paragraph);
    for (const step of held.has(paragraph) || tries >= SPREADS_FROM ? [-1, 1] : []) {
      for (let at = paragraph.ordinal + step; ; at += step) {
        const next = paragraphs[at];
        if (!next || held.has(next)) break;
        held.add(next);
        if (tries < SPREADS_FROM || overlay.markup(next).style !== style) break;
      }
    }
    held.add(paragraph);
  }

  private wanted(fixes: Fix[]): Fix[] {
    const { isSkipped } = this.choices;
    for (const fix of fixes) if (isSkipped?.(fix) && !this.skipped.has(fix.key)) this.skipped.set(fix.key, fix);
    return fixes.filter((fix) => !isSkipped?.(fix));
  }

  /** Takes the fixes if they change nothing. */
  private async attempt(fixes: Fix[]): Promise<Change[]> {
    if (fixes.length === 0) return [];
    const { document, settings } = this.resolution;
    const added = fixes.flatMap((fix) => fix.edits);
    const next = new Resolution(document, { ...settings, edits: [...(settings.edits ?? []), ...added] });
    const changes = await changedPlaces(this.resolution, next, touchedBy(next.content, added));
    if (changes.length > 0) return changes;
    this.resolution = next;
    for (const fix of fixes) {
      this.fixes.push(fix);
      this.left.delete(fix.key);
    }
    return [];
  }
}
