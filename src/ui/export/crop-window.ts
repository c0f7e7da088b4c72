export interface Size {
  width: number;
  height: number;
}

export interface Box extends Size {
  x: number;
  y: number;
}

/** Body text is then about as large as the picture's own. */
const MAX_SCALE = 1.5;
/** The selection takes no more of the view than this, so that its neighbours show. */
const MAX_SHARE = 0.85;

/** Where a stretch of this length starts if it is centred on the selection, and stays on the page. */
function startOf(length: number, pageLength: number, from: number, selected: number): number {
  if (length >= pageLength) return (pageLength - length) / 2;
  return Math.max(0, Math.min(pageLength - length, from + (selected - length) / 2));
}

/** The part of a page that shows the whole selection in a view of this size, and the scale that it is drawn at. */
export function cropWindow(page: Size, selection: Box, view: Size): Box & { scale: number } {
  const fitting = ({ width, height }: Size): number => Math.min(view.width / width, view.height / height);
  // An element with no box gives no finite one, and then the whole page shows.
  const shown = Object.values(selection).every(Number.isFinite) ? selection : { ...page, x: 0, y: 0 };
  const scale = Math.min(MAX_SCALE, Math.max(fitting(page), MAX_SHARE * fitting(shown)));
  const [width, height] = [view.width / scale, view.height / scale];
  return {
    x: startOf(width, page.width, shown.x, shown.width),
    y: startOf(height, page.height, shown.y, shown.height),
    width,
    height,
    scale,
  };
}
