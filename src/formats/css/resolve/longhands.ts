import type { Edit } from "../../../cascade/overlay.ts";
import { type RawDeclaration, splitImportance } from "../read/sheet/parse-sheet.ts";
import { type Flow, physicalName } from "../vocabulary/logical.ts";
import { longhandsOf } from "../vocabulary/properties.ts";
import { splitShorthand } from "../vocabulary/shorthands.ts";
import {
  CSS_WIDE_KEYWORD,
  type DeclarationFault,
  hasSubstitution,
  type ParseOptions,
  validated,
} from "../vocabulary/validity.ts";

/** What a declaration, which may be a shorthand, gives one longhand property. */
export interface Longhand {
  /** Physical and canonical. */
  name: string;
  value: string;
  important: boolean;
  declaration: RawDeclaration;
  fault?: DeclarationFault;
  /** Set where `value` is still the whole shorthand's: it has a `var()`, or can't be split. */
  unsplit?: { shorthand: string; longhand: string };
}

export function longhandsIn(declaration: RawDeclaration, options: ParseOptions, flow: Flow): Longhand[] {
  const { name, value, fault: invalid } = validated(declaration, options);
  const fault = declaration.lost ? { reason: declaration.lost.reason } : invalid;
  const shared = { value, important: declaration.important, declaration, fault };
  const longhands = longhandsOf(name);
  if (!longhands) return [{ ...shared, name: physicalName(name, flow) }];
  const whole = fault !== undefined || CSS_WIDE_KEYWORD.test(value);
  const split = whole || hasSubstitution(value) ? undefined : splitShorthand(name, value);
  return longhands.map((longhand) => {
    const own = split?.get(longhand);
    const unsplit = whole || own !== undefined ? undefined : { shorthand: name, longhand };
    return { ...shared, name: physicalName(longhand, flow), value: own ?? value, unsplit };
  });
}

/**
 * A rule's declarations of one importance, shown as one column.
 * Where a rule repeats a property, the earlier one is in a further set.
 */
export interface DeclarationSet {
  important: boolean;
  /** 0 for the last declarations, which are the strongest. */
  repeat: number;
}

export const declarationSetId = (rule: string, { important, repeat }: DeclarationSet): string =>
  `${rule}${important ? "!" : ""}${repeat > 0 ? `~${repeat}` : ""}`;

export interface RuleEdit {
  /** Undefined for the strongest declaration of that property. */
  set: DeclarationSet | undefined;
  name: string;
  value: string | null;
}

/** The what-if edits by rule. An edit of an element is one of its style attribute. */
export function editsByRule(edits: readonly Edit[], attributeOf: (item: number) => string): Map<string, RuleEdit[]> {
  const byRule = new Map<string, RuleEdit[]>();
  for (const edit of edits) {
    if (edit.op !== "set") continue;
    const { owner, name, value } = edit;
    const [, block, important, repeat = 0] = (owner.type === "block" && /^(.*?)(!)?(?:~(\d+))?$/s.exec(owner.id)) || [];
    const rule = owner.type === "item" ? attributeOf(owner.index) : block;
    const set = block ? { important: important !== undefined, repeat: Number(repeat) } : undefined;
    if (rule) byRule.set(rule, [...(byRule.get(rule) ?? []), { set, name, value }]);
  }
  return byRule;
}

/** An edit replaces a declaration where it stands, or else adds one at the rule's end. */
export function applyEdit(
  longhands: Longhand[],
  { set, name, value }: RuleEdit,
  expand: (declaration: RawDeclaration) => Longhand[],
): void {
  const typed = splitImportance(value ?? "inherit");
  for (const added of expand({ type: "declaration", name, ...typed, at: -1 })) {
    const same = longhands.filter((each) => each.name === added.name).reverse();
    const old = set
      ? same.filter(({ important }) => important === set.important)[set.repeat]
      : (same.find(({ important }) => important) ?? same[0]);
    const important = typed.important || (old?.important ?? set?.important ?? false);
    const replacement = value === null ? [] : [{ ...added, important }];
    longhands.splice(old ? longhands.indexOf(old) : longhands.length, old ? 1 : 0, ...replacement);
  }
}

/** A rule that declares nothing still has an empty set, which a what-if can add to. */
export function declarationSetsOf(longhands: Longhand[]): (DeclarationSet & { longhands: Map<string, Longhand> })[] {
  const sets = [false, true].flatMap((important) => {
    const maps: Map<string, Longhand>[] = [];
    const seen = new Map<string, number>();
    for (const longhand of longhands.toReversed()) {
      if (longhand.important !== important) continue;
      const repeat = seen.get(longhand.name) ?? 0;
      seen.set(longhand.name, repeat + 1);
      maps[repeat] ??= new Map();
      maps[repeat].set(longhand.name, longhand);
    }
    return maps.map((map, repeat) => ({ important, repeat, longhands: map }));
  });
  return sets.length > 0 ? sets : [{ important: false, repeat: 0, longhands: new Map() }];
}
