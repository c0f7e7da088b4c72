import { Refusal } from "../container/errors.ts";
import type { Input } from "../container/source.ts";
import { openDocument } from "../document/open.ts";
import { Resolution, type Settings } from "../document/resolution.ts";
import type { Host } from "../formats/host.ts";
import { listed } from "../lib/wording.ts";
import { casesIn } from "./find.ts";
import type { Manifest } from "./manifest.ts";
import type { OpenedCase } from "./read.ts";

/** Undefined if the input is no case file, nor several. Throws a `Refusal` on one that is damaged or newer. */
export async function caseOf(input: Input, host: Host, wanted?: number): Promise<OpenedCase | undefined> {
  const cases = casesIn(input, host);
  // A path into a course names one document, and no case.
  if (cases.length === 0 || (cases.length > 1 && input.document !== undefined)) return undefined;
  return (await import("./read.ts")).openCase(cases, host, wanted);
}

/** What a flag or a link asks for beats what the case has. */
export function overCase(opened: OpenedCase | undefined, { ruleSet, options, edits }: Settings): Settings {
  const own = opened?.settings;
  return {
    ruleSet: ruleSet ?? own?.ruleSet,
    options: { ...own?.options, ...options },
    edits: edits ?? own?.edits,
  };
}

/** For the commands and the library: a document, or one case as its maker saw it. Read to its end. */
export async function resolveInput(
  input: Input,
  host: Host,
  settings: Settings,
): Promise<{ resolution: Resolution; manifest?: Manifest }> {
  const opened = await caseOf(input, host);
  if (opened && opened.course.length > 1) {
    const names = listed(opened.course.map(({ name }) => name));
    throw new Refusal(`It holds ${opened.course.length} case files: ${names}. Open one of them at a time.`);
  }
  const document = opened?.document ?? (await openDocument(input, host));
  document.read();
  return { resolution: new Resolution(document, overCase(opened, settings)), manifest: opened?.manifest };
}
