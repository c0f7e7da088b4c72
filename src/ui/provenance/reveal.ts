/** Brings the selected row into view, and in a wide table the column that wins it, or that is being read. */
export function revealWinner(panel: HTMLElement): void {
  const row = panel.querySelector(".selected");
  if (!row) return;
  const box = row.getBoundingClientRect();
  const { top, bottom, left } = panel.getBoundingClientRect();
  const right = left + panel.clientWidth;
  const cell = (row.querySelector(".reading") ?? row.querySelector("td:has(.winning)"))?.getBoundingClientRect();
  if (cell) panel.scrollLeft = Math.max(0, cell.right + panel.scrollLeft - right);
  const below = top + (panel.querySelector("thead")?.offsetHeight ?? 0);
  if (box.top >= below && box.bottom <= bottom) return;
  // Scrolls by whole rows, so that none is left half under the heading.
  const rows = [...panel.querySelectorAll("tbody tr")].map((each) => each.getBoundingClientRect().top);
  const first = rows.find((each) => box.bottom - each <= (bottom - below + box.height) / 2) ?? box.top;
  panel.scrollBy(0, first - below);
}
