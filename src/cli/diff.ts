import { NO_REDACTION } from "../document/places.ts";
import type { StyleChange } from "../queries/compare/style-changes.ts";
import { diffOf } from "../queries/compare/versions.ts";
import { differingKinds } from "../queries/compare/wording.ts";
import { type HitSummary, summariseHits } from "../queries/hits/summary.ts";
import type { Flags } from "./arguments.ts";
import { openFile, settingsOf } from "./open-file.ts";
import { printLines } from "./terminal.ts";

function reachLines({ summary, snippets }: HitSummary): string[] {
  return [`  reaches ${summary}`, ...snippets.map(({ text, where }) => `    “${text}”${where && `, ${where}`}`)];
}

function changeLines({ change, name, renamedFrom, parent, values }: StyleChange, noun: string): string[] {
  const renaming = renamedFrom ? values.find((value) => value.name === "name") : undefined;
  return [
    renamedFrom ? `renamed ${noun} ${renamedFrom} → ${renaming?.after ?? name}` : `${change} ${noun} ${name}`,
    ...(parent ? [`  Based on: ${parent.before} → ${parent.after}`] : []),
    ...values
      .filter((value) => value !== renaming)
      .map(({ label, before, after }) => `  ${label}: ${before} → ${after}`),
  ];
}

function summaryOf(styles: number, definitions: { kind: string }[], textDiffers: boolean): string {
  const counts = differingKinds(styles, definitions);
  if (counts) return `${counts}.`;
  return textDiffers ? "No style differs, but text does." : "The styles are the same.";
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
  const definitions = diff.definitions.map(({ hitList, ...change }) => ({
    ...change,
    reach: summariseHits(newer.content, hitList, NO_REDACTION),
  }));
  const [elsewhere = [], unexplained = []] = [diff.elsewhere, diff.unexplained].map((hitList) =>
    hitList.places.length > 0 ? [summariseHits(newer.content, hitList, NO_REDACTION)] : [],
  );
  await printLines(
    flags.json
      ? [
          ...changes.map((change) => JSON.stringify({ type: "change", ...change })),
          ...definitions.map((change) => JSON.stringify({ type: "definition-change", ...change })),
          ...elsewhere.map((reach) => JSON.stringify({ type: "other-change", reach })),
        ]
      : [
          ...changes.flatMap((change) => [...changeLines(change, `${change.kind} style`), ...reachLines(change.reach)]),
          ...definitions.flatMap((change) => [...changeLines(change, change.kind), ...reachLines(change.reach)]),
          ...unexplained.flatMap((reach) => [
            "changed outside the styles: defaults, theme or lists",
            ...reachLines(reach),
          ]),
          summaryOf(changes.length, definitions, elsewhere.length > 0),
        ],
  );
  return changes.length + definitions.length + elsewhere.length > 0 ? 1 : 0;
}
