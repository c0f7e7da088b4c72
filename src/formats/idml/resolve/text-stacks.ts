import { type Block, prepend } from "../../../cascade/chain.ts";
import { type Formatting, type Markup, perMarkup } from "../../../cascade/markup.ts";
import { type Declaration, declaredOf, type Layer, type Row, type Stack } from "../../../cascade/stack.ts";
import type { Style } from "../../../cascade/style.ts";
import { memoised } from "../../../lib/maps.ts";
import { PARAGRAPH } from "../kinds.ts";
import type { IdmlDocument } from "../read/document.ts";
import { TRAIT } from "../read/marks.ts";
import { sameValue } from "../read/numbers.ts";
import { isParagraphAttribute, isUnknownValue } from "../vocabulary/attributes.ts";
import { ASSUMED, assume } from "./assumptions.ts";
import { localLayers, type StyleChains } from "./chains.ts";
import { refineNoteReference } from "./note-references.ts";
import { passedOver } from "./passed-over.ts";
import { PAGED_DEFAULTS, unsetByNone } from "./rule-sets.ts";
import { faultSentence } from "./text-rules/grep-faults.ts";
import { type IdmlTextRule, type ParagraphRules, RuleLists } from "./text-rules/rule-lists.ts";
import type { Visibility } from "./visibility.ts";

const UNKNOWN_VALUE = "it is no value that this attribute can have";
const LINE_STYLE_REASON = "it may apply: that depends on where the lines break, which the file does not record";
const DEFAULT_LAYER: Layer = {
  id: "default",
  kind: "default",
  caption: "default",
  chain: prepend({ source: null, label: "Paged default", values: PAGED_DEFAULTS, baseline: true }),
  because: () => "no style sets it, and that is the default of the Paged rules",
};

/** The layers and notes that one markup adds to a stack. */
interface StackSection {
  layers: Layer[];
  notes: string[];
}

/** Shares a list where the other is empty: a book has tens of thousands of stacks. */
function joined<T>(first: T[], second: T[]): T[] {
  if (first.length === 0) return second;
  return second.length === 0 ? first : first.concat(second);
}

/** Stacks of runs, paragraphs and their styles. The layers of each markup and style are made once. */
export class TextStacks {
  /** The nested, GREP and line styles in force on a paragraph. */
  readonly rulesOf = perMarkup((markup): ParagraphRules => this.lists.of({ layers: this.paragraph(markup).layers }));
  /** The cascade's result for each attribute of a paragraph. */
  readonly settingsOf = perMarkup((markup) => {
    const { layers } = this.paragraph(markup);
    return memoised((name: string) => declaredOf({ layers }, name));
  });
  private readonly lists: RuleLists;
  private readonly document: IdmlDocument;
  private readonly chains: StyleChains;
  private readonly visibility: Visibility;
  private readonly paragraph = perMarkup((markup) => this.paragraphSection(markup));
  private readonly run = perMarkup((markup) => this.runSection(markup));
  private readonly beneathRuns = perMarkup((markup) => this.withLineStyles(markup));
  private readonly ruleLayers = memoised((rule: IdmlTextRule) => this.layersOfRule(rule));
  private readonly isParagraphAttribute = memoised(isParagraphAttribute);

  private readonly paragraphStyleLayers = memoised((style: Style | undefined): Layer[] => {
    const { chains, inactive } = this;
    const spec = {
      id: "paragraph-style",
      kind: "style",
      caption: "paragraph style",
      holder: "paragraph",
      inactive,
    } as const;
    return [...chains.layers(style, spec), ...(chains.switches.defaults ? [DEFAULT_LAYER] : [])];
  });

  private readonly characterStyleLayers = memoised((style: Style | undefined): Layer[] => {
    const inactive = this.inactiveOnCharacters;
    return this.chains.layers(style, {
      id: "character-style",
      kind: "character",
      caption: "character style",
      holder: "run",
      inactive,
    });
  });

  constructor(chains: StyleChains, visibility: Visibility, document: IdmlDocument) {
    this.document = document;
    this.chains = chains;
    this.visibility = visibility;
    this.lists = new RuleLists(chains);
  }

  ofRun({ markup, outer }: Formatting, rules: readonly IdmlTextRule[]): Stack {
    const run = this.run(markup);
    const { hidden } = this.visibility.of(markup);
    const noteKind = markup.traits.get(TRAIT.noteReference);
    const refine = noteKind ? this.refineOnReference(noteKind) : this.refine;
    if (!outer) return { ...run, hidden, refine };
    const beneath = this.beneathRuns(outer.markup);
    const layers = run.layers.concat(...rules.map(this.ruleLayers), beneath.layers);
    const notes = this.withGrepNotes(joined(run.notes, beneath.notes), outer.markup);
    return { layers, notes, hidden, refine };
  }

  ofParagraph(markup: Markup): Stack {
    const notes = this.withGrepNotes(this.beneathRuns(markup).notes, markup);
    return { layers: this.paragraph(markup).layers, notes, refine: this.refine };
  }

  ofStyle(style: Style): Stack {
    const layers = style.kind === PARAGRAPH.id ? this.paragraphStyleLayers(style) : this.characterStyleLayers(style);
    return { layers: layers.map((layer) => ({ ...layer, holder: undefined })), refine: this.refine };
  }

  private readonly inactive = (name: string, value: string): string | undefined => {
    if (name === "StrokeColor") return unsetByNone(this.chains.switches, value);
    return isUnknownValue(name, value) ? UNKNOWN_VALUE : undefined;
  };

  private readonly inactiveOnCharacters = (name: string, value: string): string | undefined =>
    this.isParagraphAttribute(name) ? "only a paragraph or its style can set it" : this.inactive(name, value);

  private readonly refine = (row: Row): void => {
    const { winner, declarations } = row;
    if (declarations.length === (winner ? 1 : 0)) return;
    const skipped = declarations[0] !== winner && passedOver(row).some(({ reason }) => reason === UNKNOWN_VALUE);
    if (skipped && this.chains.switches.unknownValues === "assumed skipped") assume(row, ASSUMED.unknownValue);
    if (winner?.layer.kind !== "rule") return;
    const isRival = ({ layer, value }: Declaration): boolean =>
      layer.kind === "rule" && layer.id !== winner.layer.id && !sameValue(value, winner.value);
    if (declarations.some(isRival)) assume(row, ASSUMED.textRuleOrder);
  };

  private readonly refineOnReference = memoised((noteKind: string) => (row: Row): void => {
    this.refine(row);
    refineNoteReference(row, noteKind, this.document.preferences);
  });

  private paragraphSection(markup: Markup): StackSection {
    const spec = { id: "paragraph-local", holder: "paragraph", inactive: this.inactive } as const;
    let styled = this.paragraphStyleLayers(this.chains.applied(markup).style);
    if (markup.style === null)
      styled = styled.map((layer) =>
        layer === DEFAULT_LAYER ? layer : { assumed: ASSUMED.outsideAnyRange, ...layer },
      );
    return {
      layers: [...localLayers(spec, "Paragraph, by hand", markup.values), ...styled],
      notes: this.chains.notesOn(markup),
    };
  }

  private runSection(markup: Markup): StackSection {
    const { style } = this.chains.applied(markup);
    const spec = { id: "local", holder: "run", inactive: this.inactiveOnCharacters } as const;
    // [No character style] sets nothing, and a layer for it would mark its text as styled.
    const styled = style?.baseline && style.values.size === 0 ? [] : this.characterStyleLayers(style);
    return {
      layers: [...localLayers(spec, "By hand", markup.values), ...styled],
      notes: [...this.chains.notesOn(markup), ...this.visibility.of(markup).notes],
    };
  }

  private withLineStyles(markup: Markup): StackSection {
    const { layers, notes } = this.paragraph(markup);
    const { lines } = this.rulesOf(markup);
    return {
      layers: joined(lines.flatMap(this.ruleLayers), layers),
      notes: joined(
        notes,
        lines.map(({ label }) => `${label}. The file does not record where lines break.`),
      ),
    };
  }

  /** Not memoised with the paragraph's section, as a slow pattern may be stopped later. */
  private withGrepNotes(notes: string[], markup: Markup): string[] {
    let all = notes;
    for (const { caption, owner, expression } of this.rulesOf(markup).grep) {
      const fault = this.document.searches.faultOf(expression);
      if (fault) all = [...all, faultSentence(`${caption} of ${owner}`, expression, fault)];
    }
    return all;
  }

  private layersOfRule({ layer, caption, clause, style }: IdmlTextRule): Layer[] {
    const applied = this.chains.graph.get(style);
    const because = (block: Block): string =>
      block.style === style ? clause : `${clause}, which takes it from ${block.label}`;
    let inactive = this.inactiveOnCharacters;
    if (layer === "line-style") inactive = (): string => LINE_STYLE_REASON;
    else if (!this.chains.switches.textRules)
      inactive = (): string => "the Paged rules do not apply nested and GREP styles";
    const mayApply = layer === "line-style";
    return this.chains.layers(applied, { id: layer, kind: "rule", caption, because, inactive, mayApply });
  }
}
