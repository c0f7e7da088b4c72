import * as v from "valibot";
import { Refusal } from "../container/errors.ts";
import { lessonSchema, recordedEdits } from "../lessons/lesson.ts";
import { shortened } from "../lib/wording.ts";

export const FORMAT = "cascade-explorer:case";
/** A change that an older release would misread needs a new version, and a way to read the old one. */
export const VERSION = 1;
export const DOCUMENT_FOLDER = "document/";

const text = v.string("It must be text");
const shortText = v.pipe(text, v.maxLength(2000, "It must have at most 2,000 characters"));

const manifestSchema = v.object({
  format: v.literal(FORMAT),
  version: v.literal(VERSION, `It must be ${VERSION}`),
  document: v.object({
    name: shortText,
    /** Only what the selection needs. */
    minimal: v.optional(v.boolean()),
    redacted: v.optional(v.boolean()),
  }),
  rules: v.optional(shortText),
  options: v.optional(v.record(shortText, text)),
  selection: v.optional(shortText),
  attribute: v.optional(shortText),
  pinned: v.optional(shortText),
  rows: v.optional(v.picklist(["notable", "overrides", "all"])),
  edits: v.optional(recordedEdits),
  note: v.optional(v.pipe(text, v.maxLength(20_000, "It must have at most 20,000 characters"))),
  lesson: v.optional(lessonSchema),
});

export type Manifest = v.InferOutput<typeof manifestSchema>;
export type CaseFields = Omit<Manifest, "format" | "version">;

/** `cause` is a sentence. */
export const damaged = (cause: string): Refusal =>
  new Refusal(`The case file is damaged. ${cause} Ask its maker to save it again.`);

function faultOf(issue: v.BaseIssue<unknown>): string {
  const isMissing = issue.received === "undefined" ? "It is missing" : issue.message;
  const fault = issue.expected === "never" ? "There is no such field" : isMissing;
  return `${shortened(v.getDotPath(issue) ?? "Its top", 80)}: ${shortened(fault, 160)}.`;
}

/** Throws the `Refusal` that `refuse` makes of the first faulty field. */
export function checkedManifest(data: unknown, refuse = damaged): Manifest {
  const result = v.safeParse(manifestSchema, data, { abortEarly: true });
  if (result.success) return result.output;
  throw refuse(faultOf(result.issues[0]));
}

export function parseManifest(json: string): Manifest {
  let data: { format?: unknown; version?: unknown } | null;
  try {
    data = JSON.parse(json);
  } catch {
    throw damaged("Its cascade-case.json is not valid JSON.");
  }
  if (data?.format !== FORMAT) throw damaged(`Its cascade-case.json does not have the format “${FORMAT}”.`);
  if (typeof data.version === "number" && data.version > VERSION)
    throw new Refusal(
      `The case file has version ${data.version}, from a newer Cascade Explorer; this one reads version ${VERSION}. Update it, or unzip the case and open the document inside.`,
    );
  return checkedManifest(data);
}
