import { type Block, prepend, type SourceRef } from "../../../cascade/chain.ts";
import type { Layer } from "../../../cascade/stack.ts";
import { groupBy, memoised } from "../../../lib/maps.ts";
import type { Hint } from "../read/page/hints.ts";
import type { SelectorMatch } from "../read/sheet/match.ts";
import { parseSheet, type RawDeclaration } from "../read/sheet/parse-sheet.ts";
import { fileAndLine, type Rule } from "../read/sheet/sheet.ts";
import type { SyntaxSlip } from "../read/sheet/slips.ts";
import { type Flow, physicalName } from "../vocabulary/logical.ts";
import { canonicalName } from "../vocabulary/properties.ts";
import type { ParseOptions } from "../vocabulary/validity.ts";
import {
  applyEdit,
  declarationSetId,
  declarationSetsOf,
  type Longhand,
  longhandsIn,
  type RuleEdit,
} from "./longhands.ts";
import type { SheetUse } from "./page-sheets.ts";
import { heedsImportance, type Rank, specificityText, weightName } from "./rank.ts";
import type { CssSwitches } from "./rule-sets.ts";

/** One column of the table: a rule's declarations of one importance. */
export interface RuleLayer extends Layer {
  rank: Rank;
  /** In a sentence: "the rule p.lead (site.css:12)". */
  title: string;
  /** The condition that makes it inactive, where the resolver can't tell whether it holds. */
  undecided?: string;
  /** The mistake for which a browser drops it. */
  slip?: SyntaxSlip;
  /** A what-if has edited it. */
  edited: boolean;
  longhand(name: string): Longhand | undefined;
  /** The sheet, line and selector of one declaration. */
  sourceOf(longhand: Longhand): string;
}

export interface LayerContext extends ParseOptions {
  switches: CssSwitches;
  flow: Flow;
  edits: Map<string, RuleEdit[]>;
}

/** A rule, a style attribute or an old formatting attribute. */
interface DeclarationBlock {
  /** For what-if edits; undefined if it takes none. */
  id: string | undefined;
  declarations: RawDeclaration[];
  rank: Omit<Rank, "important" | "order">;
  order: readonly [number, number];
  block: Pick<Block, "label" | "style" | "origin">;
  title: string;
  place(at?: number): string;
  inactive?(name: string): string | undefined;
  undecided?: string;
  slip?: SyntaxSlip;
}

const LAYER_KINDS = { author: "style", user: "character", "user-agent": "default" } as const;
const NO_SPECIFICITY = [0, 0, 0] as const;

function layersOf(declared: DeclarationBlock, context: LayerContext): RuleLayer[] {
  const { id, block, title, place, undecided, slip } = declared;
  const cascaded = cascadedNamesIn(context.flow);
  const expand = (declaration: RawDeclaration): Longhand[] => longhandsIn(declaration, context, context.flow);
  const all = declared.declarations.flatMap(expand);
  for (const edit of context.edits.get(id ?? "") ?? []) applyEdit(all, edit, expand);
  return declarationSetsOf(all).map((set) => {
    const { origin, kind, layer, specificity } = declared.rank;
    const important = set.important && heedsImportance(origin, context.switches);
    const rank: Rank = { ...declared.rank, important, order: [...declared.order, -set.repeat] };
    const longhand = (name: string): Longhand | undefined => set.longhands.get(name);
    const facts = [
      place(),
      weightName(rank),
      kind === "rule" && `specificity ${specificityText(specificity)}`,
      layer?.name && `layer ${layer.name}`,
      set.repeat > 0 && "earlier in the rule",
    ];
    return {
      id: origin,
      kind: kind === "attribute" ? "local" : LAYER_KINDS[origin],
      caption: weightName(rank),
      holder: kind === "attribute" ? "element" : undefined,
      chain: prepend({
        ...block,
        source: `${place()} ${block.label}`,
        detail: facts.filter(Boolean).join(" · "),
        owner: id === undefined ? undefined : { type: "block", id: declarationSetId(id, set) },
        values: {
          get: (name) => longhand(cascaded(name))?.value,
          keys: () => set.longhands.keys(),
        },
      }),
      inactive: (name) => longhand(cascaded(name))?.fault?.reason ?? declared.inactive?.(name),
      rank,
      title,
      undecided,
      slip,
      edited: context.edits.has(id ?? ""),
      longhand,
      sourceOf: ({ declaration: { at } }) => `${place(at < 0 ? undefined : at)} ${block.label}`,
    };
  });
}

const cascadedNamesIn = memoised((flow: Flow) => memoised((name: string) => physicalName(canonicalName(name), flow)));

/** The row that a name stands for: `margin-inline-start` may be asked for, and is `margin-left`. */
export const cascadedName = (name: string, flow: Flow): string => cascadedNamesIn(flow)(name);

const TEXT = "--|font|color|line-height|(letter|word)-spacing|text-(decoration|emphasis|shadow|transform|underline)";
/** These pseudo-elements take only some properties. */
const TAKES = new Map(
  Object.entries({
    marker: new RegExp(
      `^(${TEXT}|content|direction|unicode-bidi|white-space|text-(wrap|combine)|animation|transition|hyphens|tab-size)`,
    ),
    "first-line": new RegExp(`^(${TEXT}|background|opacity|vertical-align|visibility)`),
    "first-letter": new RegExp(
      `^(${TEXT}|background|opacity|vertical-align|visibility|margin|padding|border|box-shadow|float|initial-letter)`,
    ),
  }),
);

export const ruleId = ({ sheet, at }: Rule): string => `${sheet.id}@${at}`;

export function ruleLayers({ rule, selector }: SelectorMatch, use: SheetUse, context: LayerContext): RuleLayer[] {
  const { sheet } = rule;
  const applicability = (rule.group && use.groups.get(rule.group)) ?? use;
  const slip = selector.slip ?? applicability.slip;
  const excluded = selector.slip?.reason ?? applicability.inactive;
  const condition = applicability.inactive ? applicability.undecided : selector.undecided && `:${selector.undecided}`;
  const undecided = slip ? undefined : condition;
  const inactive = excluded ?? (undecided && `whether ${undecided} holds here is not worked out`);
  const takes = TAKES.get(selector.pseudoElement ?? "");
  const builtIn = sheet.origin === "user-agent";
  return layersOf(
    {
      id: ruleId(rule),
      declarations: rule.declarations,
      rank: {
        origin: sheet.origin,
        kind: "rule",
        layer: context.switches.layers ? applicability.layer : undefined,
        specificity: selector.specificity,
      },
      order: [use.position, rule.at],
      // The user sheet is no part of the document, so it can't be read from there again.
      block: {
        label: selector.text,
        style: sheet.id,
        origin: sheet.origin === "user" ? undefined : { part: sheet.id, at: rule.at },
      },
      title: builtIn
        ? `the browser’s default for ${selector.text}`
        : `the rule ${selector.text} (${fileAndLine(sheet, rule.at)})`,
      place: (at = rule.at) => fileAndLine(sheet, at),
      inactive: (name) =>
        inactive ?? (takes?.test(name) === false ? `::${selector.pseudoElement} does not take ${name}` : undefined),
      undecided,
      slip,
    },
    context,
  );
}

export const declarationsIn = (style: string): RawDeclaration[] =>
  parseSheet(style, true).filter((node) => node.type === "declaration");

/** Where an element's attributes stand. */
export interface StartTag {
  origin: SourceRef;
  line: number;
}

function attributeBlock(
  label: string,
  origin: Rank["origin"],
  kind: Rank["kind"],
  tag?: StartTag,
): Omit<DeclarationBlock, "id" | "declarations"> {
  return {
    rank: { origin, kind, layer: undefined, specificity: NO_SPECIFICITY },
    order: [0, 0],
    block: { label, style: tag?.origin.part, origin: tag?.origin },
    title: `the ${label}`,
    place: () => (tag ? `${tag.origin.part}:${tag.line}` : ""),
  };
}

export const attributeId = ({ part, at }: SourceRef): string => `${part}@element-${at}`;

/** Without a tag it is an empty column that many elements share, which a what-if can add to. */
export function styleAttributeLayers(style: string, tag: StartTag | undefined, context: LayerContext): RuleLayer[] {
  const declared = attributeBlock("style attribute", "author", "attribute", tag);
  return layersOf({ ...declared, id: tag && attributeId(tag.origin), declarations: declarationsIn(style) }, context);
}

/** `tag` is the element's own. A hint may come from an ancestor's, as a cell's padding does from its table's. */
export function hintLayers(hints: Hint[], tag: StartTag, context: LayerContext): RuleLayer[] {
  const origin = context.switches.hintsAsAuthor ? "author" : "user-agent";
  return [...groupBy(hints, ({ attribute }) => attribute)].flatMap(([attribute, own], index) => {
    const { number, line } = (own[0] as Hint).holder;
    const block = attributeBlock(`${attribute} attribute`, origin, "hint", {
      origin: { ...tag.origin, at: number },
      line,
    });
    const declarations = own.map(
      ({ name, value }): RawDeclaration => ({ type: "declaration", name, value, important: false, at: -1 }),
    );
    return layersOf(
      { ...block, id: `${attributeId(tag.origin)}-${attribute}`, order: [0, index], declarations },
      context,
    );
  });
}
