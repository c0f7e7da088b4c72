const HEADING_HEIGHT = 48;

/** Brings the selected row into view, and in a wide table the column that wins it, or that is being read. */
export function revealWinner(panel: HTMLElement): void {
  const row = panel.querySelector(".selected");
  if (!row) return;
  const box = row.getBoundingClientRect();
  const { top, bottom, left, height } = panel.getBoundingClientRect();
  const right = left + panel.clientWidth;
  const cell = (row.querySelector(".reading") ?? row.querySelector("td:has(.winning)"))?.getBoundingClientRect();
  if (cell) panel.scrollLeft = Math.max(0, cell.right + panel.scrollLeft - right);
  if (box.top < top + HEADING_HEIGHT || box.bottom > bottom) panel.scrollBy(0, box.top - top - height / 2);
}
