const SLICE_MS = 25;
const LONGEST_STRIDE = 16;

/** Thrown out of a long query whose settings have since changed. */
class Superseded extends Error {
  override name = "Superseded";
}

/** Lets waiting messages in. Timers are throttled in background tabs and when nested; a channel is not. */
export function yieldToEventLoop(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

export function sliceTimer(ms = SLICE_MS): () => boolean {
  const end = Date.now() + ms;
  return () => Date.now() > end;
}

/** A loop that shares its thread, so that a click is answered while a whole book is scanned. */
export async function forEachInSlices<T>(
  items: Iterable<T>,
  visit: (item: T) => void,
  superseded: () => boolean,
): Promise<void> {
  let started = Date.now();
  let looked = started;
  let stride = 1;
  let left = stride;
  for (const item of items) {
    visit(item);
    left -= 1;
    if (left > 0) continue;
    // A look at the clock can take longer than an item, so quick items go several at a time.
    const now = Date.now();
    stride = now - looked > 1 ? 1 : Math.min(stride + 1, LONGEST_STRIDE);
    left = stride;
    looked = now;
    if (now <= started + SLICE_MS) continue;
    await yieldToEventLoop();
    if (superseded()) throw new Superseded();
    started = Date.now();
  }
}
