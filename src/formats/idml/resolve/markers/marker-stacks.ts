import { prepend } from "../../../../cascade/chain.ts";
import type { Content, Paragraph } from "../../../../cascade/content.ts";
import { type Formatting, type Markup, perMarkup } from "../../../../cascade/markup.ts";
import type { Overlay } from "../../../../cascade/overlay.ts";
import { declaredOf, fold, type Layer, type Row, type Stack } from "../../../../cascade/stack.ts";
import { memoised } from "../../../../lib/maps.ts";
import type { TextPiece } from "../../../used-values.ts";
import { CHARACTER, NOTHING } from "../../kinds.ts";
import { withoutKey } from "../../read/names.ts";
import { sameValue } from "../../read/numbers.ts";
import { isParagraphAttribute } from "../../vocabulary/attributes.ts";
import { ASSUMED, assume } from "../assumptions.ts";
import type { StyleChains } from "../chains.ts";
import { passedOver } from "../passed-over.ts";
import type { IdmlTextRule } from "../text-rules/rule-lists.ts";
import type { TextStacks } from "../text-stacks.ts";
import { ownLeading } from "../used/lengths.ts";
import type { Visibility } from "../visibility.ts";
import { listSettingsOf } from "./list-settings.ts";

export interface MarkerInputs {
  content: Content;
  overlay: Overlay;
  chains: StyleChains;
  text: TextStacks;
  visibility: Visibility;
}

type MarkerType = "bullet" | "number" | "note";

/** The trait of a marker's markup that holds its `MarkerType`. */
const TYPE = "marker";
const STYLE_ATTRIBUTES = { bullet: "BulletsCharacterStyle", number: "NumberingCharacterStyle" };
/** The attribute of the bullet that each of the paragraph's settings gives. */
const BULLET_FONT = { AppliedFont: "BulletsFont", FontStyle: "BulletsFontStyle" };
const BULLET_FONT_LAYER = "bullet-font";
const ONLY_OVERRIDES = "a bullet or number takes the first character’s overrides, but not its character style";

function refineListRow(row: Row, type: MarkerType): void {
  const { winner } = row;
  if (!winner) return;
  if (passedOver(row).some(({ reason, value }) => reason === ONLY_OVERRIDES && !sameValue(value, winner.value)))
    assume(row, ASSUMED.markerIgnoresStyles);
  if (winner.layer.id === BULLET_FONT_LAYER) {
    row.advice = `Choose another bullet, or one that does not remember its font, under Bullets and Numbering in ${winner.block.label}.`;
  } else if (winner.layer.id === "local") {
    row.because = `a ${type} takes the overrides of its paragraph’s first character, and that was set by hand there`;
    row.advice = `Format the first word with a character style instead, or give the ${type} a character style of its own that sets it.`;
  }
}

/** The layers of bullets, list numbers and notes' numbers. */
export class MarkerStacks {
  readonly listOf = perMarkup((paragraph) => listSettingsOf(this.inputs.text.settingsOf(paragraph)));
  private readonly inputs: MarkerInputs;
  private readonly markupOf = memoised((type: MarkerType) =>
    memoised((style: string | null) =>
      this.inputs.content.markups.intern({ role: "marker", style, traits: new Map([[TYPE, type]]) }),
    ),
  );
  private readonly leadingOf = memoised((formatting: Formatting) => {
    const stack = this.of(formatting, []);
    return ownLeading((name) => declaredOf(stack, name));
  });

  constructor(inputs: MarkerInputs) {
    this.inputs = inputs;
  }

  /** The piece whose overrides a bullet or number takes; undefined where the paragraph shows nothing. */
  firstShown(pieces: readonly TextPiece[]): TextPiece | undefined {
    return pieces.find(({ markup, start, end }) => end > start && !this.inputs.visibility.of(markup).hidden);
  }

  formattingOf(type: MarkerType, paragraph: Paragraph, run: number): Formatting {
    const { content, overlay, text, chains } = this.inputs;
    const outer = overlay.formatting(paragraph);
    const reference = type === "note" ? undefined : text.settingsOf(outer.markup)(STYLE_ATTRIBUTES[type]);
    const style = reference === NOTHING ? undefined : chains.find(CHARACTER, reference);
    const markup = this.markupOf(type)(style && !style.baseline ? style.id : null);
    return content.markups.join(markup, overlay.runFormatting(run, outer));
  }

  /** The leading of the paragraph's bullet or number, which counts in its first line. */
  leadingOfList(paragraph: Paragraph, pieces: readonly TextPiece[]): number | undefined {
    const list = this.listOf(this.inputs.overlay.markup(paragraph));
    const first = list && this.firstShown(pieces);
    return first && this.leadingOf(this.formattingOf(list.type, paragraph, first.run));
  }

  /** A note's number is a character of its run. A list's marker has layers of its own above that run's. */
  of({ markup, outer }: Formatting, rules: readonly IdmlTextRule[]): Stack {
    const run = outer as Formatting;
    const type = markup.traits.get(TYPE) as MarkerType;
    const stack = this.inputs.text.ofRun(run, rules);
    if (type === "note") return stack;
    const paragraph = (run.outer as Formatting).markup;
    const inherited = stack.layers.map((layer): Layer => {
      if (layer.id === "local") return { ...layer, caption: "first character" };
      return layer.kind === "character" || layer.kind === "rule" ? { ...layer, inactive: () => ONLY_OVERRIDES } : layer;
    });
    const layers = [
      ...(type === "bullet" ? this.bulletFontLayers(paragraph) : []),
      ...this.styleLayers(markup, type),
      ...inherited,
    ];
    const refine = (row: Row): void => {
      stack.refine?.(row);
      refineListRow(row, type);
    };
    return { ...stack, layers, refine };
  }

  private styleLayers({ style: id }: Markup, type: MarkerType): Layer[] {
    const { chains } = this.inputs;
    const style = chains.graph.get(id);
    return chains.layers(style, {
      id: "marker-style",
      kind: "character",
      caption: `${type}’s style`,
      because: (block) =>
        `the ${type} has the character style ${style?.name}, which ${block.style === id ? "sets it" : `inherits it from ${block.label}`}`,
      inactive: (name) => (isParagraphAttribute(name) ? "only a paragraph or its style can set it" : undefined),
    });
  }

  /** A bullet that was chosen from one font remembers it. InDesign writes an empty name, or Nothing, for none. */
  private bulletFontLayers(paragraph: Markup): Layer[] {
    const stack = this.inputs.text.ofParagraph(paragraph);
    const setterOf = (name: string): Row["winner"] => {
      const { winner } = fold(stack, name);
      return winner && !/^(|Nothing|Auto(Value)?)$/.test(withoutKey(winner.value)) ? winner : undefined;
    };
    if (!setterOf(BULLET_FONT.AppliedFont)) return [];
    return Object.entries(BULLET_FONT).flatMap(([name, setting]): Layer[] => {
      const setter = setterOf(setting);
      if (!setter) return [];
      // Without an owner, a what-if can't set the paragraph's font where the bullet's is meant.
      const block = { ...setter.block, owner: undefined, values: new Map([[name, setter.value]]) };
      const because = (): string =>
        `the bullet was chosen from that font, ${block.source === null ? "by hand on the paragraph" : `in ${block.label}`}`;
      return [
        {
          id: BULLET_FONT_LAYER,
          kind: "character",
          caption: name === "AppliedFont" ? "bullet’s font" : "bullet’s font style",
          chain: prepend(block),
          because,
        },
      ];
    });
  }
}
