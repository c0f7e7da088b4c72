type Panel = "graph" | "text" | "provenance";

/** A hidden tab paints nothing, and must still go on to read the document. */
const PAINT_TIMEOUT_MS = 1000;

let waiting: { panels: Set<Panel>; done(): void } | undefined;

/** Each panel says so when it has something to show. */
export function drawn(panel: Panel): void {
  if (!waiting?.panels.delete(panel) || waiting.panels.size > 0) return;
  const { done } = waiting;
  requestAnimationFrame(() => setTimeout(done));
  setTimeout(done, PAINT_TIMEOUT_MS);
}

/** Settles once the graph, the text and a provenance table are painted. */
export function firstView(): Promise<void> {
  return new Promise((done) => {
    waiting = { panels: new Set(["graph", "text", "provenance"]), done };
  });
}
