import type { Item, Paragraph } from "../../cascade/content.ts";
import type { Formatting, Markup } from "../../cascade/markup.ts";
import { attributeNames, declaredOf, type Stack } from "../../cascade/stack.ts";
import type { TextRule } from "../../cascade/text-rule.ts";
import { cutRuns, NO_RULES } from "../../document/cut-runs.ts";
import type { Resolution } from "../../document/resolution.ts";
import type { StackPart } from "../../document/stack-parts.ts";
import { memoised } from "../../lib/maps.ts";
import { perPair } from "../../lib/per-pair.ts";
import { Dependents } from "../compare/dependents.ts";
import type { StackComparison } from "../compare/stacks.ts";
import { sameResult } from "../compare/values.ts";
import { zipPieces } from "../hits/collect.ts";
import { holdsForAllRuns, perMarkupPair } from "./zip-runs.ts";

interface Formatted {
  markup: Markup;
  rules: readonly TextRule[];
}

interface BarePiece extends Formatted {
  start: number;
  end: number;
}

interface Difference {
  name: string;
  ours: string | undefined;
  theirs: string | undefined;
}

/** The two paragraphs' own formatting. */
export type Outers = [Formatting, Formatting];

function barePieces(resolution: Resolution, paragraph: Paragraph): BarePiece[] {
  const pieces: BarePiece[] = [];
  cutRuns(resolution.content.runs, paragraph, resolution.matches(paragraph), (run, start, end, rules) => {
    pieces.push({ start, end, markup: resolution.overlay.runMarkup(run), rules });
  });
  return pieces;
}

/** Tells where the cascade gives two resolutions the same values, without the far dearer step to used values. */
export class SameDeclarations {
  private readonly a: Resolution;
  private readonly b: Resolution;
  private readonly stacks: StackComparison;
  private readonly haveSameStyles: boolean;

  /** True only where the one part can stand for the other in any stack. */
  private readonly inParts = perPair((ours: StackPart, theirs: StackPart): boolean =>
    [...this.stacks.differingDeclarations(ours, theirs)].every(
      (name) =>
        !this.stacks.layering?.combines?.(name) && this.same(name, ours.strongest(name), theirs.strongest(name)),
    ),
  );

  /** The attributes that two runs' own layers give otherwise. Undefined where only their whole stacks can tell. */
  private readonly differingIn = perMarkupPair((ours, theirs): Difference[] | undefined => {
    const [x, y] = [this.a.parts?.own(ours), this.b.parts?.own(theirs)];
    const { layering } = this.stacks;
    if (!x || !y || !layering) return undefined;
    const names = [...this.stacks.differingDeclarations(x, y)];
    if (names.some((name) => layering.combines?.(name))) return undefined;
    const differing = names
      .map((name) => ({ name, ours: x.strongest(name), theirs: y.strongest(name) }))
      .filter((each) => !this.same(each.name, each.ours, each.theirs));
    return differing.some(({ name }) => this.bearsOnOthers(name, x) || this.bearsOnOthers(name, y))
      ? undefined
      : differing;
  });

  private readonly combiningFamilies = memoised((part: StackPart): Set<string> => {
    const { familyOf, combines } = this.stacks.layering ?? {};
    return new Set(familyOf && combines ? [...attributeNames(part)].filter(combines).map(familyOf) : []);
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

  /** With `haveSameStyles`, the caller knows that the same formatting gives the same stack in both. */
  constructor(a: Resolution, b: Resolution, stacks: StackComparison, haveSameStyles: boolean) {
    this.haveSameStyles = haveSameStyles;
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
    const isUnchanged = this.haveSameStyles && outers[0] === outers[1];
    const ours = a.parts?.shared(outers[0]);
    const theirs = isUnchanged ? ours : b.parts?.shared(outers[1]);
    if (!ours || !theirs || !this.stacks.layering || !(isUnchanged || this.inStacks(ours, theirs))) return false;
    if (!a.hasTextRules(paragraph) && !b.hasTextRules(twin)) {
      const areAlike = isUnchanged || this.inParts(ours, theirs);
      return holdsForAllRuns(a, paragraph, b, twin, (x, y) => {
        if (isUnchanged && x === y) return true;
        if (x.mark !== y.mark) return false;
        const differing = areAlike ? this.differingIn(x, y) : undefined;
        if (!differing || differing.some(({ name }) => this.bearsOnOthers(name, ours)))
          return this.inWholeStacks({ markup: x, rules: NO_RULES }, { markup: y, rules: NO_RULES }, outers);
        return differing.every((each) =>
          this.same(each.name, each.ours ?? ours.strongest(each.name), each.theirs ?? theirs.strongest(each.name)),
        );
      });
    }
    let same = true;
    zipPieces(barePieces(a, paragraph), barePieces(b, twin), (x, y) => {
      same &&=
        x.markup.mark === y.markup.mark && (this.haveLikeParts(x, y, outers) || this.inWholeStacks(x, y, outers));
    });
    return same;
  }

  /** Spares building the stacks of nearly all pieces. */
  haveLikeParts(x: BarePiece, y: BarePiece, [ourOuter, theirOuter]: Outers): boolean {
    const [ours, theirs] = [this.a.parts, this.b.parts];
    if (!ours || !theirs || !this.stacks.layering || x.rules.length !== y.rules.length) return false;
    return (
      this.differingIn(x.markup, y.markup)?.length === 0 &&
      this.inParts(ours.shared(ourOuter), theirs.shared(theirOuter)) &&
      x.rules.every((rule, index) =>
        this.inParts(ours.ofRule(rule, ourOuter), theirs.ofRule(y.rules[index] ?? rule, theirOuter)),
      )
    );
  }

  /** One of a family may put the part's others out of play, or let them back in. */
  private bearsOnOthers(name: string, part: StackPart): boolean {
    const familyOf = this.stacks.layering?.familyOf;
    return familyOf !== undefined && this.combiningFamilies(part).has(familyOf(name));
  }

  private inWholeStacks(x: Formatted, y: Formatted, [ourOuter, theirOuter]: Outers): boolean {
    const { a, b } = this;
    return this.inStacks(
      a.stack(a.stackKey(a.content.markups.join(x.markup, ourOuter), x.rules)),
      b.stack(b.stackKey(b.content.markups.join(y.markup, theirOuter), y.rules)),
    );
  }

  private same(name: string, ours: string | undefined, theirs: string | undefined): boolean {
    return sameResult(this.a.vocabulary, name, ours, theirs);
  }
}
