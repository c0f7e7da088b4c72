// The public API. Its types are written out here, apart from the model's, so that the model can change beneath them.
import { resolveInput } from "./cases/open.ts";
import { nodeHost } from "./cli/node-host.ts";
import { inputOfPath } from "./cli/node-input.ts";
import { type Input, inputOfBytes, sourceOfBytes } from "./container/source.ts";
import type { Resolution } from "./document/resolution.ts";
import { dumpLines } from "./queries/dump/lines.ts";

export { Refusal } from "./container/errors.ts";

/** The path of a file or folder, the bytes of one file, or the contents of several by their relative paths. */
export type DocumentSource = string | Uint8Array | Readonly<Record<string, string | Uint8Array>>;

export interface ResolveOptions {
  /** IDML: `indesign` or `paged`. DOCX: `word`. HTML: `browser` or `css3-draft`. */
  rules?: string;
  /** Resolves only these. By default, every attribute that anything sets. */
  attributes?: readonly string[];
  /** IDML: the name of the condition set in force. */
  conditionSet?: string;
  /** HTML: the text of a user style sheet. */
  userCss?: string;
  /** HTML: the title of an alternative style sheet. */
  sheet?: string;
  /** HTML: `screen` or `print`. */
  media?: string;
  /** HTML: the window's size, such as `1280x720`. */
  viewport?: string;
}

export interface Declaration {
  /** As the file writes it. */
  readonly value: string;
  readonly layer: string;
  /** The id of the style that declares it; in CSS the sheet, line and selector. Null for local values and defaults. */
  readonly source: string | null;
  /** Why it could not take part. */
  readonly inactive?: string;
  /** The step at which it lost. */
  readonly lost?: string;
}

/** `value`, `layer` and `source` are the winner's, and undefined where every declaration is inactive. */
export interface Attribute extends Partial<Pick<Declaration, "value" | "layer" | "source">> {
  /** CSS only: as `getComputedStyle` writes it, except for what needs layout. */
  readonly computed?: string;
  /** What the reader sees, where that differs from `value`: in the same notation, or `none` if the setting has no effect. */
  readonly used?: string;
  /** A sentence for each cause of what the reader sees. */
  readonly usedBecause?: readonly string[];
  /** Every value that it may be, where that depends on line breaks or on the frame. */
  readonly possible?: readonly string[];
  /** The unconfirmed rules that this result rests on. */
  readonly assumed?: readonly string[];
  /** The declarations that lost, strongest first. */
  readonly shadowed: readonly Declaration[];
}

/** Runs that resolve alike may share this object. */
export type Attributes = Readonly<Record<string, Attribute | undefined>>;

export interface Style {
  readonly kind: string;
  readonly id: string;
  readonly name: string;
  readonly basedOn: string | null;
}

export interface Run {
  readonly part: string;
  /** A paragraph's end is "\n". */
  readonly text: string;
  /** On text that is not ordinary, such as `deleted`. */
  readonly mark?: string;
  /** Its paragraph's too. */
  readonly attributes: Attributes;
}

/** Text that the program writes by itself. */
export interface Marker {
  readonly part: string;
  /** Without the tab or space after it. */
  readonly text: string;
  /** The index in `runs` of the run that it stands before, or in. */
  readonly run: number;
  readonly attributes: Attributes;
}

export interface Item {
  readonly type: "object" | "table" | "cell" | "element";
  readonly part: string;
  /** Where the file gives one. */
  readonly id?: string;
  readonly label: string;
  readonly attributes: Attributes;
}

export interface Finding {
  readonly code: string;
  readonly severity: "error" | "warning" | "info";
  readonly subjects: readonly string[];
  readonly message: string;
}

export interface ResolvedDocument {
  /** `idml`, `docx` or `css`. */
  readonly format: string;
  /** The rule set that was applied. */
  readonly rules: string;
  readonly styles: Style[];
  /** In the order of the text; together they hold all of it, once. */
  readonly runs: Run[];
  /** Bullets and list numbers. */
  readonly markers: Marker[];
  /** The references and numbers of footnotes and endnotes. */
  readonly noteMarkers: Marker[];
  readonly items: Item[];
  readonly findings: Finding[];
}

function inputOf(source: DocumentSource): Input {
  if (typeof source === "string") return inputOfPath(source);
  if (source instanceof Uint8Array) return inputOfBytes("document", source);
  const sources = Object.entries(source).map(([path, file]) =>
    sourceOfBytes(path, typeof file === "string" ? new TextEncoder().encode(file) : file),
  );
  return { name: "document", sources };
}

function formatOptions({ conditionSet, userCss, sheet, media, viewport }: ResolveOptions): Record<string, string> {
  const options = Object.entries({ "condition-set": conditionSet, "user-css": userCss, sheet, media, viewport });
  return Object.fromEntries(options.filter((option): option is [string, string] => option[1] !== undefined));
}

async function resolutionOf(source: DocumentSource, options: ResolveOptions): Promise<Resolution> {
  const settings = { ruleSet: options.rules, options: formatOptions(options) };
  return (await resolveInput(inputOf(source), nodeHost, settings)).resolution;
}

/** Resolves a whole document. Rejects with a `Refusal` if it can't be read, or if an option does not fit it. */
export async function resolveDocument(source: DocumentSource, options: ResolveOptions = {}): Promise<ResolvedDocument> {
  const resolution = await resolutionOf(source, options);
  const { id: rules } = resolution.ruleSet;
  const resolved: ResolvedDocument = {
    format: resolution.document.format.id,
    rules,
    styles: [],
    runs: [],
    markers: [],
    noteMarkers: [],
    items: [],
    findings: [],
  };
  for (const line of await dumpLines(resolution, options.attributes?.slice())) {
    if (line.type === "style") resolved.styles.push(line);
    else if (line.type === "run") resolved.runs.push(line);
    else if (line.type === "finding") resolved.findings.push(line);
    else if (line.type === "marker") resolved.markers.push({ ...line, run: resolved.runs.length });
    else if (line.type === "note-marker") resolved.noteMarkers.push({ ...line, run: resolved.runs.length });
    else if ("label" in line) resolved.items.push(line);
  }
  return resolved;
}

export interface FixOptions extends Pick<ResolveOptions, "rules" | "conditionSet"> {
  /** Codes of findings. By default all that have a fix but `unused-style`; with `edits`, none. */
  only?: readonly string[];
  /** The text of a list of changes that the explorer exported. They are made first. */
  edits?: string;
}

export interface FixedDocument {
  /** The whole copy, which has been opened again and checked. */
  readonly bytes: Uint8Array;
  /** Without the dot. */
  readonly extension: string;
  readonly done: readonly { readonly code: string; readonly message: string }[];
  /** What could not be done without changing the look, or what hangs on a style. */
  readonly left: readonly { readonly code: string; readonly message: string }[];
  /** What is still found in the copy. */
  readonly findings: readonly Finding[];
  readonly overrides: { readonly before: number; readonly after: number };
}

/** Mends an IDML, ICML or DOCX document, and writes nothing. Rejects with a `Refusal` if the copy can't be proved. */
export async function fixDocument(source: DocumentSource, options: FixOptions = {}): Promise<FixedDocument> {
  const { mend } = await import("./queries/fix/mend.ts");
  return mend(await resolutionOf(source, options), options);
}

export interface CaseOptions extends Omit<ResolveOptions, "attributes"> {
  /** Words of the document. The case opens on the first place that has them. */
  text: string;
  /** The row to mark, by its name in `attributes`. */
  attribute?: string;
  note?: string;
  /** The text of a list of changes that the explorer exported: the what-if. */
  edits?: string;
  /** How much of the document goes in: by default all. A redacted one is minimal too. */
  extent?: "whole" | "minimal" | "redacted";
}

/** Makes a case file, and writes nothing. `warnings` say where a reproduction differs from the original. */
export async function makeCase(
  source: DocumentSource,
  options: CaseOptions,
): Promise<{ readonly bytes: Uint8Array; readonly warnings: readonly string[] }> {
  const { caseOfText } = await import("./cases/of-text.ts");
  const { bytes, warnings } = await caseOfText(await resolutionOf(source, options), options);
  return { bytes, warnings };
}

export interface CaseDescription {
  /** The document's. */
  readonly name: string;
  readonly note?: string;
  /** As `at` in a link. */
  readonly selection?: string;
  readonly attribute?: string;
  /** A sentence for each change of the what-if. */
  readonly changes: readonly string[];
}

/** What a case file holds besides its document, which `resolveDocument` resolves. Undefined for any other document. */
export async function describeCase(source: DocumentSource): Promise<CaseDescription | undefined> {
  const { resolution, manifest } = await resolveInput(inputOf(source), nodeHost, {});
  if (!manifest) return undefined;
  const { describeEdits } = await import("./queries/what-if/describe-edit.ts");
  const { document, note, selection, attribute } = manifest;
  return { name: document.name, note, selection, attribute, changes: describeEdits(resolution) };
}

export interface VerifyOptions extends ResolveOptions {
  /** Compares only these, of the attributes for size, font, face and colour. */
  attributes?: readonly string[];
  /** Called after each page of the PDF has been read. */
  onProgress?(done: number, total: number): void;
}

/** Text of one run, on one page, that the PDF draws otherwise than the document says. */
export interface Difference {
  readonly text: string;
  /** The PDF's, from 1. */
  readonly page: number;
  readonly attribute: string;
  /** The used value. */
  readonly expected: string;
  /** In the attribute's notation; but a font has its PostScript name, and an IDML colour is `#rrggbb`. */
  readonly actual: string;
  readonly part: string;
  readonly characters: number;
  readonly cause: "other-rules" | "lost-value" | "substituted-font" | "scaled" | "other-version";
  readonly message: string;
}

/** Characters are counted without white space. */
export interface Verification {
  readonly differences: readonly Difference[];
  /** The document's, without hidden text. */
  readonly characters: number;
  readonly paired: number;
  readonly differing: number;
  readonly pdfCharacters: number;
  readonly pdfPaired: number;
  readonly pages: number;
  /** How many characters confirm and contradict each assumed rule that the PDF bears on. */
  readonly assumed: readonly { readonly rule: string; readonly confirmed: number; readonly contradicted: number }[];
}

/**
 * Holds the used values against what a PDF draws. `pdf` is a path or the bytes.
 * Rejects with a `Refusal` if the PDF can't be read, has no text, or is of another document.
 */
export async function verifyDocument(
  source: DocumentSource,
  pdf: string | Uint8Array,
  options: VerifyOptions = {},
): Promise<Verification> {
  const { verifyFile } = await import("./cli/pdf/verify-file.ts");
  const resolution = await resolutionOf(source, options);
  const { differences, summary } = await verifyFile(resolution, pdf, options);
  return { differences, ...summary };
}
