import { groupBy } from "../../lib/maps.ts";
import type { ChangeView } from "../../worker/fix-questions.ts";
import { escapeMarkdown } from "../export/markdown.ts";

function placeLines({ snippets }: ChangeView): string[] {
  return [...groupBy(snippets, ({ where }) => where)].map(([where, here]) => {
    const texts = here.map(({ text }) => `“${escapeMarkdown(text)}”`).join(", ");
    return `- [ ] ${where ? `**${escapeMarkdown(where)}:** ` : ""}${texts}`;
  });
}

/** For someone who makes the changes in the original by hand. */
export function changesInMarkdown(file: string, changes: ChangeView[]): string {
  const sections = changes.flatMap((change, index) => [
    `## ${index + 1}. ${escapeMarkdown(change.label)}`,
    change.notes.map((note, step) => `${step + 1}. ${escapeMarkdown(note)}.`).join("\n"),
    placeLines(change).join("\n"),
  ]);
  return `${[`# Changes to ${escapeMarkdown(file)}`, "Make them in this order.", ...sections].filter(Boolean).join("\n\n")}\n`;
}
