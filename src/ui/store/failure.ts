import { version } from "../../../package.json";
import type { Question } from "../../worker/client.ts";

/** A sentence for the user. A fault of the product's own comes with details for a bug report. */
export type Alert = string | { message: string; details: string };

const WHAT_FAILED: Partial<Record<Question, string>> = {
  configure: "The change could not be applied.",
  graph: "The style graph could not be drawn.",
  stories: "The stories could not be listed.",
  lines: "The text could not be shown.",
  provenance: "The selection could not be explained.",
  compare: "The two places could not be compared.",
  source: "The source could not be shown.",
  findings: "The findings could not be worked out.",
  search: "The search could not be finished.",
  phrase: "The search could not be finished.",
  hit: "The next hit could not be found.",
  reach: "The what-if’s reach could not be worked out.",
  diff: "The two documents could not be compared.",
  reproduction: "The reproduction could not be made.",
};

const OUR_FAULT =
  "This is a fault in Cascade Explorer. Try again, or reload the page. If it stays, copy the details into a bug report.";

/** An error whose message is shown as it is, like the worker's own refusals. */
export const refusal = (message: string): Error => Object.assign(new Error(message), { name: "Refusal" });

/** Leaves out the file's name and the page's hash, which may be private. */
function detailsOf(error: unknown, question: Question | undefined): string {
  const summary = String(error);
  // Only Chromium starts a stack with the message.
  const stack = error instanceof Error ? error.stack?.replace(summary, "").replace(/^\n/, "") : undefined;
  const lines = [
    `Cascade Explorer ${version}`,
    navigator.userAgent,
    question && `Question to the worker: ${question}`,
    summary,
    stack?.replace(/\w+:\/\/\S*\//g, ""),
  ];
  return lines.filter(Boolean).join("\n");
}

/** `whatFailed` is a sentence, such as "The picture could not be made." */
export function alertOf(error: unknown, whatFailed?: string): Alert {
  if (error instanceof Error && error.name === "Refusal") return [whatFailed, error.message].filter(Boolean).join(" ");
  const question = (error as { question?: Question } | undefined)?.question;
  const lead = whatFailed ?? (question && WHAT_FAILED[question]) ?? "The last step could not be finished.";
  return { message: `${lead} ${OUR_FAULT}`, details: detailsOf(error, question) };
}
