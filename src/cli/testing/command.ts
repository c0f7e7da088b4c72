import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { type RequestOptions, request } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/** These tests run what `npm run build` built. */
export const CLI = resolve(process.env.CASCADE_CLI ?? "dist/node/cli.js");

/** A temporary folder with these files, for one test, and the command line started in it. */
export function workspace(files: Record<string, string | Uint8Array> = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "cascade-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), contents);
  }

  const start = (...args: string[]) => {
    // Every command runs under this cap on its memory.
    const child = spawn(process.execPath, ["--max-old-space-size=1024", CLI, ...args], { cwd });
    onTestFinished(() => void child.kill());
    return child;
  };

  async function run(...args: string[]) {
    const child = start(...args);
    const [stdout, stderr, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, "close"),
    ]);
    return { status, stdout, stderr };
  }

  return { cwd, start, run };
}

export const jsonLines = (output: string) =>
  output
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

/** On a free port. `get` sends its path as it is written. */
export async function startServer(cli: string, cwd: string, ...args: string[]) {
  const server = spawn(process.execPath, [cli, ...args, "--port", "0", "--no-open"], {
    cwd,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const url = new URL(String((await once(server.stdout, "data"))[0]));
  async function get(path: string, options: RequestOptions = {}) {
    const [response] = await once(request(url, { path, agent: false, ...options }).end(), "response");
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }
  return { url, get, stop: () => void server.kill() };
}
