import type { Item, Paragraph } from "../../cascade/content.ts";
import type { Formatting, Markup } from "../../cascade/markup.ts";
import { declaredOf, type Stack } from "../../cascade/stack.ts";
import type { TextRule } from "../../cascade/text-rule.ts";
import { cutRuns } from "../../document/cut-runs.ts";
import type { Resolution } from "../../document/resolution.ts";
import type { StackPart } from "../../document/stack-parts.ts";
import { Dependents } from "../compare/dependents.ts";
import type { StackComparison } from "../compare/stacks.ts";
import { sameResult } from "../compare/values.ts";
import { perPair, zipPieces } from "../hits/collect.ts";

export interface BarePiece {
  start: number;
  end: number;
  markup: Markup;
  rules: readonly TextRule[];
}

/** The two paragraphs' own formatting. */
export type Outers = [Formatting, Formatting];

function barePieces(resolution: Resolution, paragraph: Paragraph, outer: Formatting): BarePiece[] {
  const pieces: BarePiece[] = [];
  cutRuns(resolution.content.runs, paragraph, resolution.matches(paragraph, outer), (run, start, end, rules) => {
    pieces.push({ start, end, markup: resolution.overlay.runMarkup(run), rules });
  });
  return pieces;
}

/** Tells where the cascade gives two resolutions the same values, without the far dearer step to used values. */
export class SameDeclarations {
  private readonly a: Resolution;
  private readonly b: Resolution;
  private readonly stacks: StackComparison;

  /** True only where the one part can stand for the other in any stack. */
  private readonly inParts = perPair((ours: StackPart, theirs: StackPart): boolean =>
    [...this.stacks.differingDeclarations(ours, theirs)].every(
      (name) =>
        !this.stacks.layering?.combines?.(name) && this.same(name, ours.strongest(name), theirs.strongest(name)),
    ),
  );

  private readonly inMarkups = perPair((ours: Markup, theirs: Markup): boolean => {
    const [x, y] = [this.a.parts?.own(ours), this.b.parts?.own(theirs)];
    return x !== undefined && y !== undefined && this.inParts(x, y);
  });

  private readonly inStacks = perPair((ours: Stack, theirs: Stack): boolean => {
    const { layering } = this.stacks;
    if (!layering) return false;
    const differing = this.stacks.differingDeclarations(ours, theirs);
    const related = layering.familyOf ? new Dependents(layering, undefined, differing).in(ours, theirs) : [];
    return [...new Set([...differing, ...related])].every((name) =>
      this.same(name, declaredOf(ours, name), declaredOf(theirs, name)),
    );
  });

  constructor(a: Resolution, b: Resolution, stacks: StackComparison) {
    this.a = a;
    this.b = b;
    this.stacks = stacks;
  }

  inItem(item: Item, twin: Item): boolean {
    const { a, b } = this;
    return this.inStacks(a.stack(a.stackKeyOf(item)), b.stack(b.stackKeyOf(twin)));
  }

  /** For plain text in the paragraph, and for each of its pieces. */
  inParagraph(paragraph: Paragraph, twin: Paragraph): boolean {
    const { a, b } = this;
    const outers: Outers = [a.overlay.formatting(paragraph), b.overlay.formatting(twin)];
    if (!a.parts || !b.parts || !this.inStacks(a.parts.shared(outers[0]), b.parts.shared(outers[1]))) return false;
    let same = true;
    zipPieces(barePieces(a, paragraph, outers[0]), barePieces(b, twin, outers[1]), (x, y) => {
      same &&=
        x.markup.mark === y.markup.mark &&
        (this.haveLikeParts(x, y, outers) ||
          this.inStacks(
            a.stack(a.stackKey(a.content.markups.join(x.markup, outers[0]), x.rules)),
            b.stack(b.stackKey(b.content.markups.join(y.markup, outers[1]), y.rules)),
          ));
    });
    return same;
  }

  /** Spares building the stacks of nearly all pieces. */
  haveLikeParts(x: BarePiece, y: BarePiece, [ourOuter, theirOuter]: Outers): boolean {
    const [ours, theirs] = [this.a.parts, this.b.parts];
    if (!ours || !theirs || !this.stacks.layering || x.rules.length !== y.rules.length) return false;
    return (
      this.inMarkups(x.markup, y.markup) &&
      this.inParts(ours.shared(ourOuter), theirs.shared(theirOuter)) &&
      x.rules.every((rule, index) =>
        this.inParts(ours.ofRule(rule, ourOuter), theirs.ofRule(y.rules[index] ?? rule, theirOuter)),
      )
    );
  }

  private same(name: string, ours: string | undefined, theirs: string | undefined): boolean {
    return sameResult(this.a.vocabulary, name, ours, theirs);
  }
}
