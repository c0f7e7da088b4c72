import type { Content, Story } from "../../../cascade/content.ts";
import type { Spread } from "../../../cascade/content-types.ts";
import { boundsOf, cornersOf, heightOf, type Rect, transformedRect, widthOf } from "../../../lib/geometry.ts";
import type { PdfPage } from "../../../pdf/text.ts";
import { type PdfLetters, pageOfGlyph } from "./pdf-letters.ts";

/** Text may hang out of its frame, and bleeds need not be equal on all sides. */
const SLACK = 18;
/** Bleed, slug and printer's marks. */
const WIDEST_MARGINS = 150;

/** What each page of the PDF shows, if it has a page for each of the document's pages or spreads. */
function sheetsOf({ pages, spreads }: Content, drawn: PdfPage[]): { spread: Spread; bounds: Rect | undefined }[] {
  const ofSpreads = spreads.map((spread) => ({
    spread,
    bounds: boundsOf(spread.pages.flatMap(({ bounds }) => cornersOf(bounds))),
  }));
  const holds = (size: number, trim: number): boolean => size > trim - 1 && size < trim + WIDEST_MARGINS;
  const fits = ({ bounds }: { bounds: Rect | undefined }, index: number): boolean => {
    const { width, height } = drawn[index] as PdfPage;
    return bounds !== undefined && holds(width, widthOf(bounds)) && holds(height, heightOf(bounds));
  };
  return [pages, ofSpreads].find((sheets) => sheets.length === drawn.length && sheets.every(fits)) ?? [];
}

/** Tells whether a glyph lies in a frame of a story; undefined where that is not known. */
export function frameTest(content: Content, drawn: PdfLetters): (glyph: number, story: Story) => boolean | undefined {
  const sheets = sheetsOf(content, drawn.pdf.pages);
  return (glyph, { thread }) => {
    const number = pageOfGlyph(drawn, glyph);
    const [sheet, page] = [sheets[number], drawn.pdf.pages[number] as PdfPage];
    const isPlaced = thread.length > 0 && thread.every(({ spread, bounds }) => bounds && spread && !spread.isParent);
    if (!sheet?.bounds || !isPlaced) return undefined;
    const at = (glyph - (drawn.pageStarts[number] as number)) * 4;
    const x = (page.places[at] as number) + sheet.bounds.left - (page.width - widthOf(sheet.bounds)) / 2;
    const y = (page.places[at + 1] as number) + sheet.bounds.top - (page.height - heightOf(sheet.bounds)) / 2;
    return thread.some(({ spread, bounds, transform }) => {
      if (spread !== sheet.spread) return false;
      const { left, top, right, bottom } = transformedRect(bounds as Rect, transform);
      return x > left - SLACK && x < right + SLACK && y > top - SLACK && y < bottom + SLACK;
    });
  };
}
