import { readFileSync } from "node:fs";
import { markedEncoding } from "../container/encoding.ts";
import { Refusal } from "../container/errors.ts";
import type { Input } from "../container/source.ts";
import { openDocument } from "../document/open.ts";
import { Resolution, type Settings } from "../document/resolution.ts";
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

/** Read to its end. */
export function openFile(path: string, settings: Settings, input?: Input): Promise<Resolution> {
  return aboutFile(path, async () => {
    const document = await openDocument(input ?? inputOfPath(path), nodeHost);
    document.read();
    return new Resolution(document, settings);
  });
}
