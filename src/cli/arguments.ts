import { type ParseArgsConfig, parseArgs } from "node:util";
import { Refusal } from "../container/errors.ts";

const FLAGS = {
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
  rules: { type: "string" },
  "condition-set": { type: "string" },
  "user-css": { type: "string" },
  sheet: { type: "string" },
  media: { type: "string" },
  viewport: { type: "string" },
  port: { type: "string" },
  "no-open": { type: "boolean" },
  attributes: { type: "string" },
  all: { type: "boolean" },
  json: { type: "boolean" },
  "fail-on": { type: "string" },
  against: { type: "string" },
  out: { type: "string" },
  only: { type: "string" },
  edits: { type: "string" },
  note: { type: "string" },
  minimal: { type: "boolean" },
  redact: { type: "boolean" },
} as const satisfies ParseArgsConfig["options"];

export type Flag = keyof typeof FLAGS;
export type Flags = { [Name in Flag]?: (typeof FLAGS)[Name]["type"] extends "string" ? string : boolean };

/** Flags that set a format's option of the same name. */
export const OPTION_FLAGS = ["condition-set", "user-css", "sheet", "media", "viewport"] as const;

export function attributesOf(flags: Flags): string[] | undefined {
  return flags.attributes?.split(",").map((name) => name.trim());
}

export function wrongCall(cause: string): Refusal {
  return new Refusal(`${cause} See cascade-explorer --help.`);
}

export function parseArguments(args: string[]): { flags: Flags; positionals: string[] } {
  try {
    const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
    return { flags: values, positionals };
  } catch (error) {
    throw wrongCall(`${(error as Error).message.split(/\.\s|\.$/)[0]}.`);
  }
}
