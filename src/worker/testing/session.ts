import { vi } from "vitest";
import { nodeHost } from "../../cli/node-host.ts";
import { ask } from "../ask.ts";
import type { Files } from "../blob-input.ts";
import { Session } from "../session.ts";

/** Node has no way to read a blob at once, so this one keeps its bytes in sight. */
class OpenBlob extends Blob {
  bytesInSight: Uint8Array = new Uint8Array();
}

vi.stubGlobal(
  "FileReaderSync",
  class {
    readAsArrayBuffer = (blob: OpenBlob) => blob.bytesInSight;
  },
);

export function filesOf(name: string, content: Uint8Array | string): Files {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  const blob = Object.assign(new OpenBlob([bytes as BlobPart]), { bytesInSight: bytes });
  return { name, files: [{ path: name, blob }] };
}

/** A session as the worker has it after opening, and the way that the page asks it. */
export async function openSession(name: string, content: Uint8Array | string, settings = {}) {
  const session = await Session.open(filesOf(name, content), settings, nodeHost);
  const asked = (question: Parameters<typeof ask>[1], ...args: unknown[]) => ask(session, question, args);
  const redact = (on: boolean) =>
    asked("configure", { ...session.current.settings, ruleSet: session.current.ruleSet.id }, on);
  return { session, ask: asked, redact };
}
