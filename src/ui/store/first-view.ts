const PAINT_TIMEOUT_MS = 1000;

let waiting: { panels?: Set<string>; done(): void } | undefined;

/** Settles after the next frame. A hidden tab paints nothing, and must still go on to read the document. */
export function painted(): Promise<void> {
  return new Promise((done) => {
    if (document.hidden) return done();
    requestAnimationFrame(() => setTimeout(done));
    setTimeout(done, PAINT_TIMEOUT_MS);
  });
}

/** The workspace names the panels that make up the first view, before it draws any. */
export function awaitPanels(ids: string[]): void {
  if (waiting) waiting.panels ??= new Set(ids);
}

/** Each panel says so when it has something to show. */
export function drawn(id: string): void {
  if (!waiting?.panels?.delete(id) || waiting.panels.size > 0) return;
  void painted().then(waiting.done);
}

/** Settles once the awaited panels are painted, or another document has taken their place. */
export function firstView(): Promise<void> {
  return new Promise((done) => {
    waiting?.done();
    waiting = { done };
  });
}
