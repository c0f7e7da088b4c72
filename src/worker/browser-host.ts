import { inflateSync } from "fflate";
import { type Host, MATCH_TIMEOUT_MS, type Pattern } from "../formats/host.ts";

type Answer = Awaited<ReturnType<Host["match"]>>;

const MAX_INFLATED_WHOLE = 2 ** 19;
/** fflate goes on past a full buffer, so this bounds the time that a forged size can waste. */
const MAX_PACKED_WHOLE = 2 ** 16;

// A browser can stop a regular expression only by ending the worker that runs it.
let matcher: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

function matchInWorker(pattern: Pattern, texts: string[]): Promise<Answer> {
  matcher ??= new Worker(new URL("./match.worker.ts", import.meta.url), { type: "module" });
  const worker = matcher;
  return new Promise((resolve, reject) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const discard = (): void => {
      worker.terminate();
      matcher = undefined;
    };
    const stop = (): void => {
      discard();
      resolve("stopped");
    };
    worker.onerror = (event): void => {
      event.preventDefault();
      discard();
      reject(new Error("the pattern matcher could not be loaded"));
    };
    worker.onmessage = ({ data }: MessageEvent<Answer | "started">): void => {
      clearTimeout(timer);
      if (data !== "started") resolve(data);
      // In two steps: if this thread was busy past the limit, an answer that is already waiting comes first.
      else timer = setTimeout(() => (timer = setTimeout(stop, 20)), MATCH_TIMEOUT_MS);
    };
    worker.postMessage([pattern, texts]);
  });
}

export const browserHost: Host = {
  // Inflating in steps spends most of its time on fresh buffers. A long part still goes so, to show its start at once.
  inflate: {
    takes: (packedSize, size) => size <= MAX_INFLATED_WHOLE && packedSize <= Math.min(size, MAX_PACKED_WHOLE),
    run: (packed, size) => inflateSync(packed, { out: new Uint8Array(size + 1) }),
  },

  match(pattern, texts) {
    const answer = queue.then(() => matchInWorker(pattern, texts));
    queue = answer.catch(() => {});
    return answer;
  },
};
