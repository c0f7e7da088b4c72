import { readFileSync } from "node:fs";
import { resolveInput } from "../cases/open.ts";
import { markedEncoding } from "../container/encoding.ts";
import { Refusal } from "../container/errors.ts";
import type { Input } from "../container/source.ts";
import type { Resolution, Settings } from "../document/resolution.ts";
import { type Flags, OPTION_FLAGS } from "./arguments.ts";
import { nodeHost } from "./node-host.ts";
import { inputOfPath, onDisk } from "./node-input.ts";

/** Puts the file's name before any refusal. */
export async function aboutFile<T>(path: string, action: () => T | Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`${path}: ${error.message}`) : error;
  }
}

export async function settingsOf(flags: Flags): Promise<Settings> {
  const options: Record<string, string> = {};
  for (const name of OPTION_FLAGS) if (flags[name] !== undefined) options[name] = flags[name];
  const userSheet = flags["user-css"];
  if (userSheet !== undefined) {
    const bytes = await aboutFile(userSheet, () => onDisk(() => readFileSync(userSheet)));
    options["user-css"] = new TextDecoder(markedEncoding(bytes)).decode(bytes);
  }
  return { ruleSet: flags.rules, options };
}

/** With what a case file says besides. */
export function openFileOrCase(path: string, settings: Settings, input?: Input): ReturnType<typeof resolveInput> {
  return aboutFile(path, () => resolveInput(input ?? inputOfPath(path), nodeHost, settings));
}

/** Read to its end. A case file opens under its own rule set and what-if. */
export async function openFile(path: string, settings: Settings, input?: Input): Promise<Resolution> {
  return (await openFileOrCase(path, settings, input)).resolution;
}
