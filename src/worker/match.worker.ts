import { matchTexts, type Pattern } from "../formats/host.ts";

self.onmessage = ({ data: [pattern, texts] }: MessageEvent<[Pattern, string[]]>): void => {
  // The time limit starts here, so that loading this worker is never taken for a slow pattern.
  self.postMessage("started");
  try {
    self.postMessage(matchTexts(pattern, texts));
  } catch {
    self.postMessage("stopped");
  }
};
