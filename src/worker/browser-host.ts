import { inflateSync } from "fflate";
import { type Host, MATCH_TIMEOUT_MS, type Pattern } from "../formats/host.ts";

type Answer = Awaited<ReturnType<Host["match"]>>;

const MAX_INFLATED_WHOLE = 2 ** 19;
const MAX_INFLATED_AHEAD = 2 ** 26;
/** fflate goes on past a full buffer, so this bounds the time that a forged size can waste. */
const MAX_PACKED_WHOLE = 2 ** 16;

/** Asks the page to end the matcher, and to start a new one on `matcherPort` if there is one. */
export interface MatcherRequest {
  matcherPort: MessagePort | undefined;
}

// A browser can stop a regular expression only by ending the worker that runs it. The page starts that worker:
// in Firefox under WebDriver, `new Worker` inside a worker sometimes never returns.
let matcher: MessagePort | undefined;
let queue: Promise<unknown> = Promise.resolve();

function startMatcher(): MessagePort {
  const { port1, port2 } = new MessageChannel();
  self.postMessage({ matcherPort: port2 } satisfies MatcherRequest, { transfer: [port2] });
  return port1;
}

function endMatcher(): void {
  matcher?.close();
  matcher = undefined;
  self.postMessage({ matcherPort: undefined } satisfies MatcherRequest);
}

function matchInWorker(pattern: Pattern, texts: string[]): Promise<Answer> {
  matcher ??= startMatcher();
  const port = matcher;
  return new Promise((resolve) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stop = (): void => {
      endMatcher();
      resolve("stopped");
    };
    port.onmessage = ({ data }: MessageEvent<Answer | "started">): void => {
      clearTimeout(timer);
      if (data !== "started") resolve(data);
      // In two steps: if this thread was busy past the limit, an answer that is already waiting comes first.
      else timer = setTimeout(() => (timer = setTimeout(stop, 20)), MATCH_TIMEOUT_MS);
    };
    port.postMessage([pattern, texts]);
  });
}

/** The browser's own inflater is several times quicker, but gives its answer later. */
async function inflateNatively(read: () => Uint8Array, size: number): Promise<Uint8Array[] | undefined> {
  if (size <= MAX_INFLATED_WHOLE || size > MAX_INFLATED_AHEAD) return undefined;
  const packed = read() as Uint8Array<ArrayBuffer>;
  let at = 0;
  const steps = new ReadableStream<BufferSource>({
    pull(controller): void {
      if (at >= packed.length) controller.close();
      else controller.enqueue(packed.subarray(at, at + MAX_PACKED_WHOLE));
      at += MAX_PACKED_WHOLE;
    },
  });
  const reader = steps.pipeThrough(new DecompressionStream("deflate-raw")).getReader();
  const chunks: Uint8Array[] = [];
  for (let total = 0; total <= size; ) {
    const { value } = await reader.read();
    if (!value) return chunks;
    chunks.push(value);
    total += value.length;
  }
  await reader.cancel();
  return undefined;
}

export const browserHost: Host = {
  // Inflating in steps spends most of its time on fresh buffers. A long part still goes so, to show its start at once.
  inflate: {
    takes: (packedSize, size) => size <= MAX_INFLATED_WHOLE && packedSize <= Math.min(size, MAX_PACKED_WHOLE),
    run: (packed, size) => inflateSync(packed, { out: new Uint8Array(size + 1) }),
    runAhead: inflateNatively,
  },

  match(pattern, texts) {
    const answer = queue.then(() => matchInWorker(pattern, texts));
    queue = answer.catch(() => {});
    return answer;
  },
};
