type Panel = "graph" | "text" | "provenance";

const PAINT_TIMEOUT_MS = 1000;

let waiting: { panels: Set<Panel>; done(): void } | undefined;

/** Settles after the next frame. A hidden tab paints nothing, and must still go on to read the document. */
export function painted(): Promise<void> {
  return new Promise((done) => {
    if (document.hidden) return done();
    requestAnimationFrame(() => setTimeout(done));
    setTimeout(done, PAINT_TIMEOUT_MS);
  });
}

/** Each panel says so when it has something to show. */
export function drawn(panel: Panel): void {
  if (!waiting?.panels.delete(panel) || waiting.panels.size > 0) return;
  void painted().then(waiting.done);
}

/** Settles once the graph, the text and a provenance table are painted. */
export function firstView(): Promise<void> {
  return new Promise((done) => {
    waiting = { panels: new Set(["graph", "text", "provenance"]), done };
  });
}
