import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { MANIFEST } from "../cases/find.ts";
import { caseOf } from "../cases/open.ts";
import { Refusal } from "../container/errors.ts";
import { baseName, folderOf } from "../container/paths.ts";
import { type Input, type Source, slices } from "../container/source.ts";
import type { Settings } from "../document/resolution.ts";
import { findingsOf } from "../queries/findings/views.ts";
import { type Flags, wrongCall } from "./arguments.ts";
import { CONTENT_POLICY } from "./content-policy.ts";
import { nodeHost } from "./node-host.ts";
import { inputOfPath } from "./node-input.ts";
import { aboutFile, openFile, settingsOf } from "./open-file.ts";
import { printLines } from "./terminal.ts";

// Settings and lesson progress are stored per origin, so the port stays the same where it can.
const USUAL_PORT = 4817;
const LOOPBACK = "127.0.0.1";
const SEND_STEP = 2 ** 20;

interface Served {
  name: string;
  sources: Source[];
  settings: Settings;
}

/** Opens the document once, to refuse it early and to learn which files it needs. No other is served. */
async function servedFile(file: string, settings: Settings): Promise<Served> {
  const { name, sources, beside } = await aboutFile(file, () => inputOfPath(file));
  const needed = new Map<string, Source>();
  const noting = (source: Source): Source => ({
    ...source,
    read(start, end, sniffing) {
      if (!sniffing) needed.set(source.path, source);
      return source.read(start, end);
    },
  });
  const input: Input = {
    name,
    sources: sources.map(noting),
    beside(path) {
      const source = beside?.(path);
      return source && noting(source);
    },
  };
  const opened = await aboutFile(file, () => caseOf(input, nodeHost));
  // The page lists the cases of a course, where a command would refuse them.
  if (opened && opened.course.length > 1) {
    const folders = sources.filter(({ path }) => baseName(path) === MANIFEST).map(({ path }) => folderOf(path));
    const isWanted = ({ path }: Source): boolean => needed.has(path) || folders.some((each) => path.startsWith(each));
    return { name, sources: sources.filter(isWanted), settings };
  }
  await findingsOf(await openFile(file, settings, input));
  return { name, sources: [...needed.values()], settings };
}

function sendDocument({ name, sources, settings }: Served, path: string, response: ServerResponse): void {
  response.setHeader("Cache-Control", "no-store");
  if (path === "/document/") {
    response.setHeader("Content-Type", "application/json");
    response.end(JSON.stringify({ name, paths: sources.map((source) => source.path), settings }));
    return;
  }
  const source = /^\/document\/\d+$/.test(path) ? sources[Number(path.slice("/document/".length))] : undefined;
  if (!source) {
    response.writeHead(404).end("Not found");
    return;
  }
  // Never as HTML: a page opened at this address must not run.
  response.setHeader("Content-Type", "application/octet-stream");
  pipeline(slices(source, 0, source.size, SEND_STEP), response).catch(() => response.destroy());
}

function handler(served: Served | undefined): (request: IncomingMessage, response: ServerResponse) => void {
  const page = sirv(fileURLToPath(new URL("../page", import.meta.url)), { etag: true, maxAge: 0 });
  return (request, response) => {
    response.setHeader("Content-Security-Policy", CONTENT_POLICY);
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
    const path = request.url ?? "/";
    // Another site's name can be made to resolve to this machine; its Host header gives it away.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? "")) response.writeHead(403).end("Forbidden");
    else if (request.method !== "GET" && request.method !== "HEAD") response.writeHead(405).end("Method not allowed");
    else if (served && path.startsWith("/document/")) sendDocument(served, path, response);
    else page(request, response);
  };
}

function listen(served: Served | undefined, port: number): Promise<number> {
  return new Promise((resolve, reject) => {
    const server = createServer(handler(served));
    server.once("error", (error: NodeJS.ErrnoException) => {
      const cause = error.code === "EADDRINUSE" ? "is in use" : `can’t be opened (${error.code})`;
      reject(new Refusal(`Port ${port} ${cause}. Choose another with --port.`));
    });
    server.listen(port, LOOPBACK, () => resolve((server.address() as AddressInfo).port));
  });
}

export async function run([file]: string[], flags: Flags): Promise<number> {
  if (flags.port !== undefined && !(/^\d+$/.test(flags.port) && Number(flags.port) < 2 ** 16))
    throw wrongCall(`--port takes a number up to 65535, not “${flags.port}”.`);
  const served = file === undefined ? undefined : await servedFile(file, await settingsOf(flags));
  const port = await (flags.port
    ? listen(served, Number(flags.port))
    : listen(served, USUAL_PORT).catch(() => listen(served, 0)));
  const url = `http://${LOOPBACK}:${port}/${served ? "#document=served" : ""}`;
  await printLines([url]);
  if (!flags["no-open"]) {
    const { default: open } = await import("open");
    // With no browser to open, the printed address is the way in.
    await open(url).then(
      (child) => child.on("error", () => {}),
      () => {},
    );
  }
  return 0;
}
