import type { Edit } from "../../../cascade/overlay.ts";
import { type RawDeclaration, splitImportance } from "../read/sheet/parse-sheet.ts";
import { type Flow, physicalName } from "./values/logical.ts";
import { canonicalName, longhandsOf } from "./values/properties.ts";
import { splitShorthand } from "./values/shorthands.ts";
import { type Fault, faultOf, hasSubstitution, LATER_KEYWORD, WIDE_KEYWORD, withQuirks } from "./values/validity.ts";

/** One property's share of a declaration. */
export interface Longhand {
  /** Physical and canonical. */
  name: string;
  value: string;
  important: boolean;
  declaration: RawDeclaration;
  fault?: Fault;
  /** Set where `value` is still the whole shorthand's: it has a `var()`, or can't be split. */
  unsplit?: { shorthand: string; longhand: string };
}

export interface Dialect {
  quirks: boolean;
  laterKeywords: boolean;
}

/** A declaration as it is understood, with its fault if it has one. */
export function judged(
  { name: written, value: text }: RawDeclaration,
  dialect: Dialect,
): { name: string; value: string; fault?: Fault } {
  const name = canonicalName(written);
  const value = dialect.quirks ? withQuirks(name, text) : text;
  const tooLate = !dialect.laterKeywords && LATER_KEYWORD.test(value);
  return {
    name,
    value,
    fault: faultOf(name, value) ?? (tooLate ? { reason: `the draft has no keyword ${value}` } : undefined),
  };
}

export function longhandsIn(declaration: RawDeclaration, dialect: Dialect, flow: Flow): Longhand[] {
  const { name, value, fault } = judged(declaration, dialect);
  const shared = { value, important: declaration.important, declaration, fault };
  const longhands = longhandsOf(name);
  if (!longhands) return [{ ...shared, name: physicalName(name, flow) }];
  const whole = fault !== undefined || WIDE_KEYWORD.test(value);
  const split = whole || hasSubstitution(value) ? undefined : splitShorthand(name, value);
  return longhands.map((longhand) => {
    const own = split?.get(longhand);
    const unsplit = whole || own !== undefined ? undefined : { shorthand: name, longhand };
    return { ...shared, name: physicalName(longhand, flow), value: own ?? value, unsplit };
  });
}

/** A rule's declarations of one importance. A property that it declares twice is in its second column too. */
export interface Column {
  important: boolean;
  /** 0 for the last declarations, which are the strongest. */
  repeat: number;
}

export const columnId = (rule: string, { important, repeat }: Column): string =>
  `${rule}${important ? "!" : ""}${repeat > 0 ? `~${repeat}` : ""}`;

export interface RuleEdit {
  /** Undefined for the strongest declaration of that property. */
  column: Column | undefined;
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
    const column = block ? { important: important !== undefined, repeat: Number(repeat) } : undefined;
    if (rule) byRule.set(rule, [...(byRule.get(rule) ?? []), { column, name, value }]);
  }
  return byRule;
}

/** An edit replaces a declaration where it stands, or else adds one at the rule's end. */
export function applyEdit(
  longhands: Longhand[],
  { column, name, value }: RuleEdit,
  expand: (declaration: RawDeclaration) => Longhand[],
): void {
  const typed = splitImportance(value ?? "inherit");
  for (const added of expand({ type: "declaration", name, ...typed, at: -1 })) {
    const same = longhands.filter((each) => each.name === added.name).reverse();
    const old = column
      ? same.filter(({ important }) => important === column.important)[column.repeat]
      : (same.find(({ important }) => important) ?? same[0]);
    const important = typed.important || (old?.important ?? column?.important ?? false);
    const replacement = value === null ? [] : [{ ...added, important }];
    longhands.splice(old ? longhands.indexOf(old) : longhands.length, old ? 1 : 0, ...replacement);
  }
}

/** A rule that declares nothing still has a column, which a what-if can add to. */
export function columnsOf(longhands: Longhand[]): (Column & { longhands: Map<string, Longhand> })[] {
  const columns = [false, true].flatMap((important) => {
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
  return columns.length > 0 ? columns : [{ important: false, repeat: 0, longhands: new Map() }];
}
