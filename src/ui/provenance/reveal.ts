const HEADING_HEIGHT = 48;

/** Brings the selected row into view, and in a wide table the column that wins it, or that is being read. */
export function revealWinner(panel: HTMLElement): void {
  const row = panel.querySelector(".selected");
  const [name, result] = [...(row?.children ?? [])].map((cell) => cell.getBoundingClientRect());
  if (!row || !name || !result) return;
  const { top, bottom, left, height } = panel.getBoundingClientRect();
  const right = left + panel.clientWidth;
  const cell = (row.querySelector(".reading") ?? row.querySelector("td:has(.winning)"))?.getBoundingClientRect();
  if (cell && (cell.right > right || cell.left < result.right - 1))
    panel.scrollLeft = Math.max(0, cell.right + panel.scrollLeft - right);
  if (name.top < top + HEADING_HEIGHT || name.bottom > bottom) panel.scrollBy(0, name.top - top - height / 2);
}
