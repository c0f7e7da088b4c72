import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { CLI } from "../cli.ts";

export interface Usage {
  /** From the start of the process to its end. */
  ms: number;
  cpuMs: number;
  /** Peak resident memory. */
  megabytes: number;
  outputMegabytes: number;
}

export async function measure(script: string, args: string[]): Promise<Usage> {
  const started = performance.now();
  const probe = join(import.meta.dirname, "peak-memory.cjs");
  const child = spawn(process.execPath, ["--require", probe, script, ...args], {
    stdio: ["ignore", "pipe", "inherit", "pipe"],
  });
  let bytes = 0;
  child.stdout?.on("data", (chunk: Buffer) => {
    bytes += chunk.length;
  });
  const [usage, [status]] = await Promise.all([text(child.stdio[3] as Readable), once(child, "close")]);
  if (status !== 0) throw new Error(`${script} ${args.join(" ")} ended with status ${status}.`);
  return { ...JSON.parse(usage), ms: performance.now() - started, outputMegabytes: bytes / 1e6 };
}

export const product = (...args: string[]): Promise<Usage> => measure(CLI, args);

/** For a command that writes a file, which is thrown away. */
export async function writing(cli: string, args: string[]): Promise<Usage> {
  const folder = mkdtempSync(join(tmpdir(), "cascade-bench-"));
  try {
    return await measure(cli, [...args, "--out", join(folder, "written.idml")]);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const baseline = (file: string): Promise<Usage> => measure(join(import.meta.dirname, "baseline.mjs"), [file]);
