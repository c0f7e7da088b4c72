import type { Content, Paragraph } from "../../../../cascade/content.ts";
import { type Markup, perMarkup } from "../../../../cascade/markup.ts";
import type { Overlay } from "../../../../cascade/overlay.ts";
import { SPECIAL_CHARACTER } from "../../../../cascade/special-characters.ts";
import { declaredOf } from "../../../../cascade/stack.ts";
import { entryOf, memoised } from "../../../../lib/maps.ts";
import type { TextPiece } from "../../../used-values.ts";
import type { MarkerStacks } from "../markers/marker-stacks.ts";
import type { ObjectStacks } from "../object-stacks.ts";
import type { TextStacks } from "../text-stacks.ts";
import type { Visibility } from "../visibility.ts";
import { ContextPool, type DropCap, type Surroundings, type TextContext } from "./context.ts";
import type { Frames } from "./frames.ts";
import { numberIn, ownLeading, TOLERANCE } from "./lengths.ts";
import { type LineItem, lineNeighbours } from "./lines.ts";
import type { ParagraphPlaces } from "./paragraphs.ts";
import type { TextSettings } from "./settings.ts";

export interface ContextInputs {
  content: Content;
  overlay: Overlay;
  settings: TextSettings;
  visibility: Visibility;
  text: TextStacks;
  objects: ObjectStacks;
  markerStacks: MarkerStacks;
  frames: Frames;
  places: ParagraphPlaces;
}

/** A capital's height as a share of the size, in most text faces. The file does not give a font's own. */
const CAP_HEIGHT = 0.7;

function lowerCaseIn(text: string): Surroundings["lowerCase"] {
  if (!/\p{Ll}/u.test(text)) return undefined;
  const others = text.match(/[\p{Lu}\p{N}]/gu)?.length ?? 0;
  if (others === 0) return "all";
  const lower = text.match(/\p{Ll}/gu)?.length ?? 0;
  return lower >= others ? "most" : "some";
}

/** Works out what bears on each piece of a paragraph from outside its stack. */
export class Contexts {
  private readonly inputs: ContextInputs;
  private readonly ordinary = new ContextPool({}, "{}");
  private readonly pools = new Map<string, ContextPool>();
  private readonly isInline = memoised(
    (markup: Markup) =>
      declaredOf(this.inputs.objects.ofObject(markup), "AnchoredObjectSetting.AnchoredPosition") !== "Anchored",
  );
  private readonly dropCapOf = perMarkup((markup) => {
    const setting = this.inputs.text.settingsOf(markup);
    const [lines = 0, characters = 0] = ["DropCapLines", "DropCapCharacters"].map((name) => numberIn(setting(name)));
    return lines > 1 && characters > 0 ? { lines, characters } : undefined;
  });

  constructor(inputs: ContextInputs) {
    this.inputs = inputs;
  }

  /** One for each piece, then one for the bullet or number; none at all in the ordinary case. */
  of(paragraph: Paragraph, pieces: readonly TextPiece[]): (TextContext | undefined)[] | undefined {
    const { overlay, frames, places, settings } = this.inputs;
    const markup = overlay.markup(paragraph);
    const dropCaps = this.dropCaps(markup, pieces);
    const items = this.lineItems(paragraph, pieces);
    const lines = items && lineNeighbours(items, settings.paragraphLeading);
    const pool = this.poolFor(frames.around(paragraph.story), places.around(paragraph, markup));
    const contexts = pieces.map((piece, index) =>
      pool.with({
        line: lines?.[index + 1],
        dropCap: dropCaps?.[index],
        lowerCase: piece.declared("Capitalization") === "SmallCaps" ? lowerCaseIn(this.textOf(piece)) : undefined,
        holdsInlineObject: this.holdsInlineObject(paragraph, piece) || undefined,
      }),
    );
    contexts.push(pool.with({ line: lines?.[0] }));
    return contexts.some(Boolean) ? contexts : undefined;
  }

  surroundingsOf(paragraph: Paragraph): string | undefined {
    const { content, overlay, frames, places, markerStacks, visibility } = this.inputs;
    const markup = overlay.markup(paragraph);
    if (markerStacks.listOf(markup) || this.dropCapOf(markup) || content.embedded.has(paragraph)) return undefined;
    const { plain } = this.poolFor(frames.around(paragraph.story), places.around(paragraph, markup));
    return visibility.key + (plain?.key ?? "");
  }

  /** The bullet or number, then each piece. Undefined where all have one leading, as they nearly always do. */
  lineItems(paragraph: Paragraph, pieces: readonly TextPiece[]): LineItem[] | undefined {
    const { overlay, visibility, markerStacks } = this.inputs;
    const ofMarker = markerStacks.leadingOfList(paragraph, pieces);
    if (pieces.length === 1 && ofMarker === undefined) return undefined;
    const dropCaps = this.dropCaps(overlay.markup(paragraph), pieces);
    const leadings = pieces.map(({ markup, declared }, index) =>
      visibility.of(markup).hidden || dropCaps?.[index]?.whole ? undefined : ownLeading(declared),
    );
    const first = ofMarker ?? leadings.find((leading) => leading !== undefined) ?? 0;
    if (leadings.every((leading) => leading === undefined || Math.abs(leading - first) <= TOLERANCE)) return undefined;
    const items = pieces.map((piece, index) => ({ text: this.textOf(piece), leading: leadings[index] }));
    return [{ text: "•", leading: ofMarker, isMarker: true }, ...items];
  }

  private textOf({ run, start, end }: TextPiece): string {
    return this.inputs.content.runs.slice(run, start, end);
  }

  private poolFor(frame: Surroundings | undefined, place: Surroundings | undefined): ContextPool {
    if (!frame && !place) return this.ordinary;
    const notes = [...(frame?.notes ?? []), ...(place?.notes ?? [])];
    const shared = { ...frame, ...place, notes: notes.length > 0 ? notes : undefined };
    const key = JSON.stringify(shared);
    return entryOf(this.pools, key, () => new ContextPool(shared, key));
  }

  private holdsInlineObject(paragraph: Paragraph, piece: TextPiece): boolean {
    const { content, overlay } = this.inputs;
    const embedded = content.embedded.get(paragraph);
    if (!embedded || piece.declared("Leading") !== "Auto" || !this.textOf(piece).includes(SPECIAL_CHARACTER.anchor))
      return false;
    return embedded.some(
      (held) =>
        held.offset >= piece.start &&
        held.offset < piece.end &&
        "item" in held &&
        held.item.type === "object" &&
        this.isInline(overlay.markup(held.item)),
    );
  }

  /** By the index of the piece. A drop cap's capitals reach from the first line's top to its last line's baseline. */
  private dropCaps(markup: Markup, pieces: readonly TextPiece[]): (DropCap | undefined)[] | undefined {
    const dropCap = this.dropCapOf(markup);
    if (!dropCap) return undefined;
    const setting = this.inputs.text.settingsOf(markup);
    const { lines } = dropCap;
    let left = dropCap.characters;
    const covered = pieces.map((piece) => {
      const length = left > 0 && !this.inputs.visibility.of(piece.markup).hidden ? [...this.textOf(piece)].length : 0;
      left -= length;
      return length === 0 ? undefined : { whole: left >= 0 };
    });
    const body = pieces.find((_, index) => !covered[index]?.whole)?.declared ?? setting;
    const [leading, size] = [ownLeading(body), numberIn(body("PointSize"))];
    if (!leading || !size) return undefined;
    const factor = 1 + ((lines - 1) * leading) / (CAP_HEIGHT * size);
    return covered.map((each) => each && { ...each, lines, factor });
  }
}
