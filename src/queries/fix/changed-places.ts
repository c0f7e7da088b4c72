import type { Item, Paragraph } from "../../cascade/content.ts";
import type { Formatting } from "../../cascade/markup.ts";
import { type Layer, type Stack, withActive } from "../../cascade/stack.ts";
import type { Style } from "../../cascade/style.ts";
import type { Resolution } from "../../document/resolution.ts";
import { entryOf, memoised } from "../../lib/maps.ts";
import { perPair } from "../../lib/per-pair.ts";
import { StackComparison } from "../compare/stacks.ts";
import { zipPieces } from "../hits/collect.ts";
import { type Outers, SameDeclarations } from "./same-declarations.ts";
import { perMarkupPair } from "./zip-runs.ts";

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
  readonly declarations: SameDeclarations;

  private readonly inStacks = perPair((ours: Stack, theirs: Stack): string | undefined => {
    const [name] = this.stacks.differingNames(ours, theirs);
    return name === undefined ? undefined : this.a.vocabulary.describe(name).label;
  });

  private readonly lineStylesIn = memoised(
    (paragraph: Formatting): Layer[] =>
      this.a.parts?.shared(paragraph).layers.filter(({ mayApply, continues }) => mayApply && !continues) ?? [],
  );

  private readonly withActive = memoised((caption: string) => memoised((stack: Stack) => withActive(stack, caption)));

  constructor(a: Resolution, b: Resolution, haveSameStyles: boolean) {
    this.a = a;
    this.b = b;
    this.stacks = new StackComparison(a, b);
    this.declarations = new SameDeclarations(a, b, this.stacks, haveSameStyles);
  }

  inItem(item: Item, twin: Item): string | undefined {
    const { a, b } = this;
    return this.inStacks(a.stack(a.stackKeyOf(item)), b.stack(b.stackKeyOf(twin)));
  }

  inParagraph(paragraph: Paragraph, twin: Paragraph): string | undefined {
    const { a, b } = this;
    const outers: Outers = [a.overlay.formatting(paragraph), b.overlay.formatting(twin)];
    let found: string | undefined;
    zipPieces(a.textPieces(paragraph), b.textPieces(twin), (ours, theirs) => {
      if (ours.markup.mark !== theirs.markup.mark) found ??= "whether the text shows";
      if (ours.context?.key !== theirs.context?.key || !this.declarations.haveLikeParts(ours, theirs, outers))
        found ??= this.inStacks(a.stackOfPiece(paragraph, ours), b.stackOfPiece(twin, theirs));
    });
    return found ?? this.inMarkers(paragraph, twin);
  }

  /** A line style is in no value, as nothing says where it acts. Text must look the same where it does. */
  underLineStyles(paragraph: Paragraph, twin: Paragraph): string | undefined {
    const { a, b } = this;
    let found: string | undefined;
    for (const layer of this.lineStylesIn(a.overlay.formatting(paragraph)))
      zipPieces(a.textPieces(paragraph), b.textPieces(twin), (ours, theirs) => {
        const withIt = this.withActive(layer.caption);
        found ??= this.inStacks(withIt(a.stackOfPiece(paragraph, ours)), withIt(b.stackOfPiece(twin, theirs)));
      });
    return found && `${found} under a line style`;
  }

  inMarkers(paragraph: Paragraph, twin: Paragraph): string | undefined {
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

/** Tells the paragraphs whose style was split or merged, and which may so gain or lose a neighbour of their style. */
function regrouping(a: Resolution, b: Resolution): (paragraph: Paragraph) => boolean {
  const [forth, back] = [new Map<Style | undefined, Set<unknown>>(), new Map<Style | undefined, Set<unknown>>()];
  const partnersOfStyles = perMarkupPair((x, y) => {
    const [ours, theirs] = [a.cascade.applied(x).style, b.cascade.applied(y).style];
    return [entryOf(forth, ours, () => new Set()).add(theirs), entryOf(back, theirs, () => new Set()).add(ours)];
  });
  const partnersOf = (paragraph: Paragraph): Set<unknown>[] =>
    partnersOfStyles(a.overlay.markup(paragraph), b.overlay.markup(b.content.paragraphs[paragraph.index] as Paragraph));
  for (const paragraph of a.content.paragraphs) partnersOf(paragraph);
  return (paragraph) => partnersOf(paragraph).some(({ size }) => size > 1);
}

/** Where the copy's text or items are not the original's. */
function changedContent({ content }: Resolution, { content: copy }: Resolution): Change[] {
  if (content === copy) return [];
  const paragraph = content.paragraphs.find((each) => {
    const twin = copy.paragraphs[each.index];
    return !twin || content.textOf(each) !== copy.textOf(twin);
  });
  if (paragraph) return [{ holder: paragraph, what: "the text" }];
  const item = content.items.find(({ index, type }) => copy.items[index]?.type !== type);
  return item ? [{ holder: item, what: "the item" }] : [];
}

/**
 * Paragraphs and items of `a` that `b` shows otherwise. Empty only if there are none, but a place that changes
 * only through one that is listed may be left out.
 *
 * Used values follow from the cascade's values, the text, and which paragraphs share a style. So as long as all
 * those are equal, they need not be worked out. With `touched`, the caller knows that the styles in use are
 * the same in both, and all other paragraphs' markup too.
 */
export async function changedPlaces(a: Resolution, b: Resolution, touched?: Set<Paragraph>): Promise<Change[]> {
  await Promise.all([a.prepareAll(), b.prepareAll()]);
  const changes = changedContent(a, b);
  if (changes.length > 0) return changes;
  const comparison = new LookComparison(a, b, touched !== undefined);
  const { declarations } = comparison;
  const note = (holder: Change["holder"], what: string | undefined): unknown => what && changes.push({ holder, what });
  const twinOf = ({ index }: Paragraph): Paragraph => b.content.paragraphs[index] as Paragraph;
  let allSame = true;
  await a.each(a.content.items, (item) => {
    const twin = b.content.items[item.index] as Item;
    allSame &&= declarations.inItem(item, twin);
    note(item, comparison.inItem(item, twin));
  });
  const isRegrouped = touched ? undefined : regrouping(a, b);
  const compared = new Set<Paragraph>();
  const compare = (paragraph: Paragraph): void => {
    if (!compared.has(paragraph)) note(paragraph, comparison.inParagraph(paragraph, twinOf(paragraph)));
    compared.add(paragraph);
  };
  await a.each(touched ?? a.content.paragraphs, (paragraph) => {
    const twin = twinOf(paragraph);
    const same = declarations.inParagraph(paragraph, twin);
    allSame &&= same;
    if (!same || isRegrouped?.(paragraph)) compare(paragraph);
    else note(paragraph, comparison.inMarkers(paragraph, twin));
    note(paragraph, comparison.underLineStyles(paragraph, twin));
  });
  if (!allSame && changes.length === 0) await a.each(a.content.paragraphs, compare);
  return changes;
}
