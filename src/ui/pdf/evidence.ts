import { boundsOf, cornersOf, heightOf, type Rect, widthOf } from "../../lib/geometry.ts";
import { clamp } from "../../lib/numbers.ts";
import type { Target } from "../../worker/views.ts";
import type { Size } from "../parts/use-size.ts";
import { type AttachedPdf, getState } from "../store/store.ts";
import { verdictSentences } from "./sentences.ts";

export interface PdfEvidence {
  /** The PDF around the text, which is outlined. */
  canvas?: HTMLCanvasElement;
  /** "report.pdf, page 3". */
  label: string;
  sentences: string[];
}

const PIXELS = 2;
/** CSS pixels to the point: small text must stay legible, and a word must not fill the picture. */
const [LEAST_SCALE, MOST_SCALE] = [0.9, 1.8];
const MARGIN = 14;

async function cropOf(
  { blob, pages }: AttachedPdf,
  page: number,
  boxes: Rect[],
  size: Size,
): Promise<HTMLCanvasElement | undefined> {
  const bounds = boundsOf(boxes.flatMap(cornersOf)) as Rect;
  const fit = Math.min(size.width / (widthOf(bounds) + 2 * MARGIN), size.height / (heightOf(bounds) + 2 * MARGIN));
  const largeType = size.height / (2 * heightOf(boxes[0] as Rect));
  const scale = clamp(fit, Math.min(LEAST_SCALE, largeType), MOST_SCALE);
  const [width, height] = [size.width / scale, size.height / scale];
  const start = (from: number, length: number, room: number, whole = 0): number =>
    clamp(Math.min(from - (room - length) / 2, from - MARGIN), 0, Math.max(0, whole - room));
  const left = start(bounds.left, widthOf(bounds), width, pages[page]?.width);
  const top = start(bounds.top, heightOf(bounds), height, pages[page]?.height);
  const { drawPdf } = await import("./drawing.ts");
  const canvas = await drawPdf(blob, page, { left, top, right: left + width, bottom: top + height }, scale * PIXELS);
  const context = canvas?.getContext("2d");
  if (!context) return undefined;
  context.setTransform(scale * PIXELS, 0, 0, scale * PIXELS, -left * scale * PIXELS, -top * scale * PIXELS);
  context.strokeStyle = "#1a5cc4";
  context.lineWidth = 1.5 / scale;
  for (const box of boxes) context.strokeRect(box.left - 1, box.top, widthOf(box) + 2, heightOf(box));
  return canvas;
}

/** What the PDF says of one row, for a ticket. Undefined with no PDF, and with Redact on. `size` is in CSS pixels. */
export async function pdfEvidence(
  target: Target,
  attribute: string | undefined,
  size?: Size,
): Promise<PdfEvidence | undefined> {
  const { client, pdf, redact } = getState();
  if (!client || !pdf || redact) return undefined;
  const outline = await client.ask("pdfOutline", target);
  if (outline === undefined) return undefined;
  if (outline === null) return { label: pdf.name, sentences: ["This text is not paired with any text of the PDF."] };
  const actual = (await client.ask("provenance", target))?.rows.find(({ name }) => name === attribute)?.actual;
  const agreement = actual?.state === "agrees" ? `The PDF agrees: it has ${actual.text}.` : [];
  const sentences = [actual?.why ?? agreement, actual ? verdictSentences(actual) : []].flat();
  const canvas = size && (await cropOf(pdf, outline.page, outline.boxes, size));
  return getState().redact ? undefined : { canvas, label: `${pdf.name}, page ${outline.page + 1}`, sentences };
}
