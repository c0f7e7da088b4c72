import type { Rect } from "../../lib/geometry.ts";
import type { PdfDocument } from "../../pdf/open.ts";
import { useStore } from "../store/store.ts";

/** Safari draws nothing on a larger canvas. */
const MOST_PIXELS = 2 ** 24;
/** Annotations such as comments and form fields are no part of what was typeset. */
const NO_ANNOTATIONS = 0;

let open: { blob: Blob; pdf: Promise<PdfDocument>; close: AbortController } | undefined;

function close(): void {
  const closing = open;
  open = undefined;
  // The library takes its fonts out of the page as it closes, and needs its worker for that.
  closing?.pdf
    .then((pdf) => pdf.destroy())
    .catch(() => {})
    .finally(() => closing.close.abort());
}

useStore.subscribe(({ pdf }) => pdf?.blob !== open?.blob && close());

function documentOf(blob: Blob): Promise<PdfDocument> {
  if (open?.blob !== blob) {
    close();
    const closed = new AbortController();
    open = {
      blob,
      close: closed,
      pdf: import("./library.ts").then(({ openForDrawing }) => openForDrawing(blob, closed.signal)),
    };
  }
  return open.pdf;
}

/** Draws a part of a page, with `scale` pixels to the point if a canvas can hold as many. Undefined once stopped. */
export async function drawPdf(
  blob: Blob,
  index: number,
  area: Rect,
  scale: number,
  stop?: AbortSignal,
): Promise<HTMLCanvasElement | undefined> {
  const page = await (await documentOf(blob)).getPage(index + 1);
  if (stop?.aborted) return undefined;
  const [width, height] = [area.right - area.left, area.bottom - area.top];
  const pixels = Math.min(scale, Math.sqrt(MOST_PIXELS / (width * height)));
  const canvas = document.createElement("canvas");
  canvas.width = Math.max(1, Math.floor(width * pixels));
  canvas.height = Math.max(1, Math.floor(height * pixels));
  const viewport = page.getViewport({ scale: pixels, offsetX: -area.left * pixels, offsetY: -area.top * pixels });
  const task = page.render({ canvas, viewport, annotationMode: NO_ANNOTATIONS });
  stop?.addEventListener("abort", () => task.cancel());
  try {
    await task.promise;
    return canvas;
  } catch (error) {
    if (stop?.aborted) return undefined;
    throw error;
  } finally {
    page.cleanup();
  }
}
