import type { JSX } from "react";
import { boundsOf, cornersOf, heightOf, type Rect, widthOf } from "../../lib/geometry.ts";
import { clamp } from "../../lib/numbers.ts";
import type { Target } from "../../worker/views.ts";
import { type AttachedPdf, getState } from "../store/store.ts";

/** In CSS pixels, inside the least width of the ticket's picture. */
const SIZE = { width: 816, height: 180 };
const PIXELS = 2;
/** CSS pixels to the point: small text must stay legible, and a word must not fill the picture. */
const [LEAST_SCALE, MOST_SCALE] = [1.2, 1.8];
const MARGIN = 14;

async function drawAround(
  { blob, pages }: AttachedPdf,
  page: number,
  boxes: Rect[],
): Promise<HTMLCanvasElement | undefined> {
  const bounds = boundsOf(boxes.flatMap(cornersOf)) as Rect;
  const fit = Math.min(SIZE.width / (widthOf(bounds) + 2 * MARGIN), SIZE.height / (heightOf(bounds) + 2 * MARGIN));
  const largeType = SIZE.height / (2 * heightOf(boxes[0] as Rect));
  const scale = clamp(fit, Math.min(LEAST_SCALE, largeType), MOST_SCALE);
  const [width, height] = [SIZE.width / scale, SIZE.height / scale];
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

/** The PDF around some text, for the ticket's picture. None with Redact on, or where the text is not paired. */
export async function pdfCrop(target: Target): Promise<JSX.Element | undefined> {
  const { client, pdf, redact } = getState();
  if (!client || !pdf || redact) return undefined;
  const outline = await client.ask("pdfOutline", target);
  const canvas = outline && (await drawAround(pdf, outline.page, outline.boxes));
  if (!canvas) return undefined;
  canvas.style.cssText = "display: block; width: 100%; height: 100%";
  return (
    <div className="card-crops">
      <figure>
        <div className="crop pdf-crop" style={SIZE} ref={(holder) => holder?.replaceChildren(canvas)} />
        <figcaption>
          <bdi>{pdf.name}</bdi>, page {outline.page + 1}
        </figcaption>
      </figure>
    </div>
  );
}
