import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { messageOf, Refusal } from "../container/errors.ts";
import { slices } from "../container/source.ts";
import { type Flags, wrongCall } from "./arguments.ts";
import { CONTENT_POLICY } from "./content-policy.ts";
import { settingsOf } from "./open-file.ts";
import { ServedFile } from "./served-file.ts";
import { printLines } from "./terminal.ts";

// Settings and lesson progress are stored per origin, so the port stays the same where it can.
const USUAL_PORT = 4817;
const LOOPBACK = "127.0.0.1";
const SEND_STEP = 2 ** 20;

async function sendDocument(served: ServedFile, path: string, response: ServerResponse): Promise<void> {
  response.setHeader("Cache-Control", "no-store");
  const sendJson = (value: object): void => {
    response.setHeader("Content-Type", "application/json");
    response.end(JSON.stringify(value));
  };
  if (path === "/document/version") return sendJson({ version: served.versionOnDisk() });
  if (path === "/document/") return sendJson(await served.describe().catch((error) => ({ refusal: messageOf(error) })));
  const { sources } = served;
  const source = /^\/document\/\d+$/.test(path) ? sources[Number(path.slice("/document/".length))] : undefined;
  if (!source) {
    response.writeHead(404).end("Not found");
    return;
  }
  // Never as HTML: a page opened at this address must not run.
  response.setHeader("Content-Type", "application/octet-stream");
  pipeline(slices(source, 0, source.size, SEND_STEP), response).catch(() => response.destroy());
}

function handler(served: ServedFile | undefined): (request: IncomingMessage, response: ServerResponse) => void {
  const page = sirv(fileURLToPath(new URL("../page", import.meta.url)), { etag: true, maxAge: 0 });
  return (request, response) => {
    response.setHeader("Content-Security-Policy", CONTENT_POLICY);
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
    const path = request.url ?? "/";
    // Another site's name can be made to resolve to this machine; its Host header gives it away.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? "")) response.writeHead(403).end("Forbidden");
    else if (request.method !== "GET" && request.method !== "HEAD") response.writeHead(405).end("Method not allowed");
    else if (served && path.startsWith("/document/")) void sendDocument(served, path, response);
    else page(request, response);
  };
}

function listen(served: ServedFile | undefined, port: number): Promise<number> {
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
  const served = file === undefined ? undefined : await ServedFile.of(file, await settingsOf(flags));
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
  // It serves until it is stopped.
  return new Promise(() => {});
}
