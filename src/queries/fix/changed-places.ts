import type { Item, Paragraph } from "../../cascade/content.ts";
import type { Formatting } from "../../cascade/markup.ts";
import type { Stack } from "../../cascade/stack.ts";
import type { Resolution } from "../../document/resolution.ts";
import type { StackPart } from "../../document/stack-parts.ts";
import type { TextPiece } from "../../formats/used-values.ts";
import { StackComparison } from "../compare/stacks.ts";
import { perPair, zipPieces } from "../hits/collect.ts";

/** `what` is an attribute's label, or words such as "the text". */
export interface Change {
  holder: Paragraph | Item;
  what: string;
}

/** Holds two resolutions against each other, place by place. They are of one document, or of it and its copy. */
class LookComparison {
  private readonly a: Resolution;
  private readonly b: Resolution;
  private readonly stacks: StackComparison;

  private readonly inStacks = perPair((ours: Stack, theirs: Stack): string | undefined => {
    const [name] = this.stacks.differingNames(ours, theirs);
    return name === undefined ? undefined : this.a.vocabulary.describe(name).label;
  });

  /** True only where the one part can stand for the other in any stack. */
  private readonly areAlike = perPair((ours: StackPart, theirs: StackPart): boolean => {
    const { layering } = this.stacks;
    if (!layering) return false;
    return [...this.stacks.differingDeclarations(ours, theirs)].every(
      (name) => !layering.combines?.(name) && ours.strongest(name) === theirs.strongest(name),
    );
  });

  constructor(a: Resolution, b: Resolution) {
    this.a = a;
    this.b = b;
    this.stacks = new StackComparison(a, b);
  }

  inItem(item: Item, twin: Item): string | undefined {
    const { a, b } = this;
    return this.inStacks(a.stack(a.stackKeyOf(item)), b.stack(b.stackKeyOf(twin)));
  }

  inParagraph(paragraph: Paragraph, twin: Paragraph): string | undefined {
    const { a, b } = this;
    if (paragraph !== twin && a.content.textOf(paragraph) !== b.content.textOf(twin)) return "the text";
    const outers: [Formatting, Formatting] = [a.overlay.formatting(paragraph), b.overlay.formatting(twin)];
    let found: string | undefined;
    zipPieces(a.textPieces(paragraph), b.textPieces(twin), (ours, theirs) => {
      if (ours.markup.mark !== theirs.markup.mark) found ??= "whether the text shows";
      if (found === undefined && !this.haveLikeParts(ours, theirs, outers))
        found = this.inStacks(a.stackOfPiece(paragraph, ours), b.stackOfPiece(twin, theirs));
    });
    return found ?? this.inMarkers(paragraph, twin);
  }

  /** Spares building the stacks of nearly all pieces. */
  private haveLikeParts(x: TextPiece, y: TextPiece, [ourOuter, theirOuter]: [Formatting, Formatting]): boolean {
    const [ours, theirs] = [this.a.parts, this.b.parts];
    if (!ours || !theirs || x.context?.key !== y.context?.key || x.rules.length !== y.rules.length) return false;
    return (
      this.areAlike(ours.own(x.markup), theirs.own(y.markup)) &&
      this.areAlike(ours.shared(ourOuter), theirs.shared(theirOuter)) &&
      x.rules.every((rule, index) =>
        this.areAlike(ours.ofRule(rule, ourOuter), theirs.ofRule(y.rules[index] ?? rule, theirOuter)),
      )
    );
  }

  private inMarkers(paragraph: Paragraph, twin: Paragraph): string | undefined {
    const { a, b } = this;
    const [ours, theirs] = [a.markers(paragraph), b.markers(twin)];
    if (ours.length !== theirs.length) return "the bullet or number";
    for (const [index, marker] of ours.entries()) {
      const other = theirs[index] ?? marker;
      const differs = marker.text !== other.text || this.inStacks(a.stackOfMarker(marker), b.stackOfMarker(other));
      if (differs) return `the ${marker.noun.toLowerCase()}`;
    }
    return undefined;
  }
}

/** Every paragraph and item of `a` that `b` shows otherwise, or lacks. */
export async function changedPlaces(a: Resolution, b: Resolution): Promise<Change[]> {
  await Promise.all([a.prepareAll(), b.prepareAll()]);
  const comparison = new LookComparison(a, b);
  const changes: Change[] = [];
  await a.each(a.content.paragraphs, (holder) => {
    const twin = b.content.paragraphs[holder.index];
    const what = twin ? comparison.inParagraph(holder, twin) : "the text";
    if (what !== undefined) changes.push({ holder, what });
  });
  await a.each(a.content.items, (holder) => {
    const twin = b.content.items[holder.index];
    const what = twin?.type === holder.type ? comparison.inItem(holder, twin) : "the item";
    if (what !== undefined) changes.push({ holder, what });
  });
  return changes;
}
