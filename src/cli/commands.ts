import { existsSync } from "node:fs";
import { version } from "../../package.json";
import { messageOf, Refusal } from "../container/errors.ts";
import { type Flag, type Flags, OPTION_FLAGS, parseArguments, wrongCall } from "./arguments.ts";
import { HELP } from "./help.ts";
import { printError, printLines, watchOutput } from "./terminal.ts";

interface Command {
  usage: string;
  operands: [least: number, most: number];
  flags: Flag[];
  load(): Promise<{ run(operands: string[], flags: Flags): Promise<number> }>;
}

const SERVE: Command = {
  usage: "[FILE]",
  operands: [0, 1],
  flags: ["port", "no-open"],
  load: () => import("./serve.ts"),
};

const COMMANDS = new Map<string, Command>([
  ["dump", { usage: "dump FILE", operands: [1, 1], flags: ["attributes"], load: () => import("./dump.ts") }],
  [
    "explain",
    { usage: "explain FILE TEXT", operands: [1, 2], flags: ["attributes", "all"], load: () => import("./explain.ts") },
  ],
  [
    "check",
    {
      usage: "check FILE...",
      operands: [1, Infinity],
      flags: ["json", "fail-on", "against"],
      load: () => import("./check.ts"),
    },
  ],
  ["diff", { usage: "diff OLD NEW", operands: [2, 2], flags: ["json"], load: () => import("./diff.ts") }],
  [
    "verify",
    { usage: "verify FILE PDF", operands: [2, 2], flags: ["json", "attributes"], load: () => import("./verify.ts") },
  ],
  [
    "fix",
    {
      usage: "fix FILE --out NEW",
      operands: [1, 1],
      flags: ["out", "only", "edits", "json"],
      load: () => import("./fix.ts"),
    },
  ],
  [
    "case",
    {
      usage: "case FILE TEXT --out NEW",
      operands: [2, 2],
      flags: ["out", "note", "edits", "attributes", "minimal", "redact"],
      load: () => import("./case.ts"),
    },
  ],
  [
    "repro",
    {
      usage: "repro FILE TEXT --out NEW",
      operands: [2, 2],
      flags: ["out", "redact"],
      load: () => import("./repro.ts"),
    },
  ],
]);

async function main(args: string[]): Promise<number> {
  const { flags, positionals } = parseArguments(args);
  if (flags.help || flags.version) {
    await printLines(flags.help ? HELP.split("\n") : [version]);
    return 0;
  }
  const [first = ""] = positionals;
  const command = COMMANDS.get(first) ?? SERVE;
  if (command === SERVE && /^[a-z]+$/.test(first) && !existsSync(first))
    throw wrongCall(`“${first}” is neither a command nor a file.`);
  const operands = command === SERVE ? positionals : positionals.slice(1);
  const [least, most] = command.operands;
  if (operands.length < least || operands.length > most) throw wrongCall(`Usage: cascade-explorer ${command.usage}.`);
  const allowed: string[] = [...command.flags, ...OPTION_FLAGS, "rules"];
  const stray = Object.keys(flags).find((flag) => !allowed.includes(flag));
  if (stray) throw wrongCall(`--${stray} does not go with “cascade-explorer ${command.usage}”.`);
  const { run } = await command.load();
  return run(operands, flags);
}

/** Gives the exit status, and never fails. */
export async function runCommand(args: string[]): Promise<number> {
  watchOutput();
  try {
    return await main(args);
  } catch (error) {
    const unforeseen = `Cascade Explorer failed: ${messageOf(error)}. Please report this, with the file if you can.`;
    printError(error instanceof Refusal ? error.message : unforeseen);
    return 2;
  }
}
