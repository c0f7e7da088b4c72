const CALM_FRAMES = 2;
/** In frames. After that, the user has scrolled away. */
const MOST_RETURNS = 30;

function bringIntoView(panel: HTMLElement, run: Element): void {
  const box = run.getBoundingClientRect();
  const { top, bottom, height } = panel.getBoundingClientRect();
  const cut =
    box.height < height * 0.6 ? box.top < top || box.bottom > bottom : box.bottom < top + 16 || box.top > bottom - 20;
  if (cut) panel.scrollBy(0, box.top - top - height / 3);
}

/**
 * Shows a line's selected or lit run until the line has stopped moving: those above it push it down as they arrive
 * and are measured. `scrollToLine` fetches it back if they push it out of the drawn lines. Gives a way to stop.
 */
export function keepInView(panel: HTMLElement, index: number, scrollToLine: () => void): () => void {
  let [frame, calm, returns] = [0, 0, 0];
  let start: number | undefined;
  const follow = (): void => {
    const line = panel.querySelector<HTMLElement>(`[data-index="${index}"]`);
    if (!line?.firstChild) {
      if (++returns > MOST_RETURNS) return;
      if (!line) scrollToLine();
      frame = requestAnimationFrame(follow);
      return;
    }
    const run = line.querySelector("[aria-current]") ?? line.querySelector(".lit");
    if (!run) return;
    const moved = line.offsetTop !== start;
    if (moved) bringIntoView(panel, run);
    start = line.offsetTop;
    calm = moved || panel.querySelector(".line:empty") ? 0 : calm + 1;
    if (calm < CALM_FRAMES) frame = requestAnimationFrame(follow);
  };
  follow();
  return () => cancelAnimationFrame(frame);
}
