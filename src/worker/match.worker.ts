import { matchTexts, type Pattern } from "../formats/host.ts";

// The page sends one message: the port to the document's worker.
self.onmessage = ({ data: port }: MessageEvent<MessagePort>): void => {
  port.onmessage = ({ data: [pattern, texts] }: MessageEvent<[Pattern, string[]]>): void => {
    // The time limit starts here, so that loading this worker is never taken for a slow pattern.
    port.postMessage("started");
    try {
      port.postMessage(matchTexts(pattern, texts));
    } catch {
      port.postMessage("stopped");
    }
  };
};
