import { buildIdml, type IdmlSpec } from "../../../builders/idml.ts";
import type { ItemSpec, ParagraphSpec, Values } from "../../../builders/idml-spec.ts";
import type { Edit } from "../../../cascade/edit.ts";
import { NO_REDACTION } from "../../../document/places.ts";
import { Resolution } from "../../../document/resolution.ts";
import { whereInWords, whereIs } from "../../../document/where.ts";
import { transformed } from "../../../lib/geometry.ts";
import { resolve } from "../../../testing/resolve.ts";
import { drawSpread } from "../draw-spread.ts";
import type { SpreadView, TextDrawing } from "../drawings.ts";
import { Fonts } from "../fonts.ts";
import { locate } from "../locate.ts";
import { Looks } from "../looks.ts";
import { Typesetter } from "../typesetter.ts";

/** Each letter is half an em wide, so 5 pt at the size below. */
const fonts = new Fonts({ isInstalled: () => true, widthOf: (text) => text.length / 2 });
const BASIC = { name: "[Basic Paragraph]", values: { AppliedFont: "Even", PointSize: 10, Leading: 12 } };

export const para = (runs: string | ParagraphSpec["runs"], values?: Values): ParagraphSpec => ({
  runs: typeof runs === "string" ? [runs] : runs,
  values,
});

/** Of story u1, at the page's corner: 20 letters wide, and with its first baseline at 12 pt. */
export const frame = (id: string, lines: number, values?: Values, more?: Partial<ItemSpec>): ItemSpec => ({
  id,
  story: "u1",
  bounds: [0, 0, lines * 12 + 1, 100],
  values: { "TextFramePreference.FirstBaselineOffset": "LeadingOffset", ...values },
  ...more,
});

/** Text that takes this many lines of such a frame: `a0`, `a1` and so on, each filled out. */
export const linesOf = (letter: string, count: number) =>
  Array.from({ length: count }, (_, index) => `${letter}${index}`.padEnd(19, "_")).join(" ");

async function setterOf(resolution: Resolution, original?: Typesetter) {
  await resolution.prepareAll();
  const format = await resolution.document.model.pageLooks(resolution.overlay);
  return new Typesetter(resolution, new Looks(resolution, format, fonts), NO_REDACTION, original);
}

function linesIn(block: TextDrawing, page: number) {
  let baseline = 0;
  return block.lines.map((line) => {
    baseline += line.height;
    const start = block.rightToLeft ? block.bounds.right - line.indent : line.indent;
    const [x, y] = transformed([start, baseline], block.transform).map((each) => Math.round(each * 10) / 10 + 0);
    const text = line.parts.map((part) => part.text).join("");
    return { ...line, text: text.replaceAll("_", "").trim(), page, x, y, block };
  });
}

/** Draws every spread. `paragraphs` are story u1. */
export async function typeset(paragraphs: ParagraphSpec[], spec: IdmlSpec, edits?: Edit[]) {
  const { resolution, place } = await resolve(
    buildIdml({
      ...spec,
      paragraphStyles: [BASIC, ...(spec.paragraphStyles ?? [])],
      stories: [{ id: "u1", paragraphs, ...spec.stories?.[0] }, ...(spec.stories?.slice(1) ?? [])],
    }),
  );
  const original = await setterOf(resolution);
  const setter = edits ? await setterOf(new Resolution(resolution.document, { edits }), original) : original;
  const { content } = resolution;
  const views = content.spreads.map((spread) => drawSpread(setter, spread, () => false) as SpreadView);
  const pages = views.flatMap(({ drawings }) => drawings);
  const lines = pages.flatMap((drawings, index) =>
    drawings.flatMap((each) => (each.type === "text" ? linesIn(each, index + 1) : [])),
  );
  return {
    resolution,
    views,
    lines,
    shapes: pages.flat().filter((each) => each.type === "shape"),
    notes: views.flatMap(({ notes }) => notes.map(({ label }) => label)),
    /** The lines of each page. */
    texts: pages.map((_, index) =>
      lines.filter(({ page, text }) => page === index + 1 && text).map(({ text }) => text),
    ),
    line: (text: string) => lines.find((line) => line.text.includes(text)),
    /** Where the baseline of the line with this text starts on its spread. */
    at: (text: string) => lines.filter((line) => line.text.includes(text)).flatMap(({ x, y }) => [x, y]),
    locate: (text: string) => locate(setter, place(text), 0, () => false),
    where: (text: string) => whereInWords(whereIs(content, place(text))),
    freshSetter: () => setterOf(resolution),
  };
}
