import type { Item, Paragraph } from "../../cascade/content.ts";
import type { Formatting, Markup } from "../../cascade/markup.ts";
import type {
  CellLook,
  FontLook,
  FrameLook,
  InkLook,
  PageLooks,
  ParagraphLook,
  ShapeLook,
  TableLook,
  ValueOf,
} from "../../cascade/page-looks.ts";
import type { Shape } from "../../cascade/pages.ts";
import { declaredOf, drawnOf, type Stack } from "../../cascade/stack.ts";
import { NO_RULES } from "../../document/cut-runs.ts";
import type { Resolution, StackKey } from "../../document/resolution.ts";
import type { Marker, TextPiece } from "../../formats/used-values.ts";
import { entryOf, memoised } from "../../lib/maps.ts";
import type { Fonts, MeasuredFace } from "./fonts.ts";

export type Font = FontLook & { measured: MeasuredFace };

/**
 * The looks of one resolution, worked out once for each distinct formatting. Ink is drawn by its used value.
 * Whatever takes room starts from the cascade's value: a frame's scale, the grid and a line's largest leading then
 * act line by line, which is more exact than a used value that must hold for a whole run.
 */
export class Looks {
  readonly format: PageLooks;
  private readonly resolution: Resolution;
  private readonly fonts: Fonts;
  private readonly fontsByParagraph = new Map<Formatting, Map<Markup | string, Font>>();

  private readonly markerFont = this.perStack((value) => this.fontOf(value), declaredOf);
  private readonly paragraphs = this.perStack((value) => this.format.paragraph(value), declaredOf);
  private readonly frames = this.perStack((value) => this.format.frame(value), declaredOf);
  private readonly shapes = this.perStack((value) => this.format.shape(value), declaredOf);
  private readonly tables = this.perStack((value) => this.format.table(value), declaredOf);
  private readonly cells = this.perStack((value) => this.format.cell(value), declaredOf);
  readonly ink: (key: StackKey) => InkLook = this.perStack((value) => this.format.ink(value), drawnOf);

  /** Deleted text, a note, or text under a hidden condition. It takes no room. */
  readonly isSetAside = memoised((markup: Markup): boolean => {
    if (markup.mark === null && markup.traits.size === 0) return false;
    const { cascade, content } = this.resolution;
    return cascade.stack(content.markups.join(markup, undefined), NO_RULES).hidden !== undefined;
  });

  constructor(resolution: Resolution, format: PageLooks, fonts: Fonts) {
    this.resolution = resolution;
    this.format = format;
    this.fonts = fonts;
  }

  /** Builds no stack, as a long story has tens of thousands. */
  font({ markup, rules, declared }: TextPiece, paragraph: Formatting): Font {
    const known = entryOf(this.fontsByParagraph, paragraph, () => new Map<Markup | string, Font>());
    const key = rules.length === 0 ? markup : [markup.index, ...rules.map((rule) => rule.key)].join("\n");
    return entryOf(known, key, () => this.fontOf(declared));
  }

  fontOfMarker(marker: Marker): Font {
    return this.markerFont(this.resolution.stackKeyOfMarker(marker));
  }

  paragraph(paragraph: Paragraph): ParagraphLook {
    return this.paragraphs(this.resolution.stackKeyOf(paragraph));
  }

  frame(shape: Shape): FrameLook {
    return this.frames(this.keyOf(shape));
  }

  shape(shape: Shape): ShapeLook {
    return this.shapes(this.keyOf(shape));
  }

  table(table: Item): TableLook {
    return this.tables(this.resolution.stackKeyOf(table));
  }

  cell(cell: Item): CellLook {
    return this.cells(this.resolution.stackKeyOf(cell));
  }

  private keyOf({ item, markup }: Shape): StackKey {
    const { resolution } = this;
    return item ? resolution.stackKeyOf(item) : resolution.stackKey(resolution.content.markups.join(markup, undefined));
  }

  private fontOf(value: ValueOf): Font {
    const look = this.format.font(value);
    return { ...look, measured: this.fonts.faceFor(look) };
  }

  private perStack<T>(
    read: (value: ValueOf) => T,
    resultOf: (stack: Stack, name: string) => string | undefined,
  ): (key: StackKey) => T {
    return memoised((key: StackKey) => {
      const stack = this.resolution.stack(key);
      return read((name) => resultOf(stack, name));
    });
  }
}
