import { NO_REDACTION } from "../document/places.ts";
import { counted } from "../lib/wording.ts";
import { diffOf, type ReachedChange } from "../queries/compare/versions.ts";
import { type HitSummary, summariseHits } from "../queries/hits/summary.ts";
import type { Flags } from "./arguments.ts";
import { openFile, settingsOf } from "./open-file.ts";
import { printLines } from "./terminal.ts";

function reachLines({ summary, snippets }: HitSummary): string[] {
  return [`  reaches ${summary}`, ...snippets.map(({ text, where }) => `    “${text}”${where && `, ${where}`}`)];
}

function changeLines({ change, kind, name, parent, values }: Omit<ReachedChange, "hitList">): string[] {
  return [
    `${change} ${kind} style ${name}`,
    ...(parent ? [`  Based on: ${parent.before} → ${parent.after}`] : []),
    ...values.map(({ label, before, after }) => `  ${label}: ${before} → ${after}`),
  ];
}

export async function run([oldFile = "", newFile = ""]: string[], flags: Flags): Promise<number> {
  const settings = await settingsOf(flags);
  const older = await openFile(oldFile, settings);
  const newer = await openFile(newFile, settings);
  const diff = await diffOf(older, newer);
  const changes = diff.changes.map(({ hitList, formerParent: _, ...change }) => ({
    ...change,
    reach: summariseHits(newer.content, hitList, NO_REDACTION),
  }));
  const elsewhere =
    diff.elsewhere.places.length > 0 ? [summariseHits(newer.content, diff.elsewhere, NO_REDACTION)] : [];
  await printLines(
    flags.json
      ? [
          ...changes.map((change) => JSON.stringify({ type: "change", ...change })),
          ...elsewhere.map((reach) => JSON.stringify({ type: "other-change", reach })),
        ]
      : [
          ...changes.flatMap((change) => [...changeLines(change), ...reachLines(change.reach)]),
          ...elsewhere.flatMap((reach) => [
            "changed outside the styles: defaults, theme or lists",
            ...reachLines(reach),
          ]),
          changes.length > 0
            ? `${counted(changes.length, "style differs", "styles differ")}.`
            : "The styles are the same.",
        ],
  );
  return changes.length + elsewhere.length > 0 ? 1 : 0;
}
