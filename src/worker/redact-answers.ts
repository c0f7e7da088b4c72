import { Refusal } from "../container/errors.ts";
import type { OpenDocument } from "../document/open-document.ts";
import { redactText } from "../lib/redact-text.ts";
import { type Redaction, type Replacement, replacerOf, STAND_IN, splitEnding } from "../lib/redaction.ts";
import { CODES, HANDLE_GROUPS, HANDLES, holdsFormatting, isLaidOutUnseen, WORDING } from "./redact-fields.ts";

type Change = (text: string) => string;

const TARGET_TYPE = /^(text|item|style|marker):/;

export const redactedFileName = (name: string): string => STAND_IN + splitEnding(name)[1];

export const hasStandIn = (value: unknown): boolean => JSON.stringify(value ?? "").includes(STAND_IN);

/** A copy with each string changed. Files and bytes are not looked into. */
function withStrings(
  value: unknown,
  field: string,
  changeFor: (field: string, key: string, holder: object) => Change,
  change: Change,
): unknown {
  if (typeof value === "string") return change(value);
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value) || value instanceof Blob) return value;
  const inner = (each: unknown): unknown => withStrings(each, field, changeFor, change);
  if (Array.isArray(value)) return value.map(inner);
  if (value instanceof Set) return new Set([...value].map(inner));
  if (value instanceof Map) return new Map([...value].map(([key, each]) => [inner(key), inner(each)]));
  const copy: Record<string, unknown> = {};
  for (const [key, each] of Object.entries(value))
    copy[key] = withStrings(each, HANDLE_GROUPS.has(field) ? field : key, changeFor, changeFor(field, key, value));
  return copy;
}

function changeOf(names: Replacement[], wholeStrings: Replacement[]): Change {
  const whole = new Map(wholeStrings);
  const replace = replacerOf(names);
  return (text) => {
    // A page may be called “text”, which must not change what kind of target this is.
    const type = TARGET_TYPE.exec(text)?.[0] ?? "";
    return whole.get(text) ?? type + replace(text.slice(type.length));
  };
}

/** Takes what is private out of all that leaves the worker, and turns stand-ins back in what comes in. */
export class AnswerRedactor {
  private readonly hideNames: Change;
  private readonly restoreNames: Change;
  private readonly redactions: Redaction[];

  /** Links refer to the first document, so where two share a stand-in, it leads back to that one. */
  constructor(documents: OpenDocument[]) {
    this.redactions = documents.map(({ model }) => model.redaction());
    const files = documents.map(({ name }): Replacement => [name, redactedFileName(name)]);
    // A folder's name has no ending, and may be any word.
    const hasEnding = ([name]: Replacement): boolean => splitEnding(name)[1] !== "";
    const names = [...files.filter(hasEnding), ...this.redactions.flatMap(({ names }) => names)];
    const whole = this.redactions.flatMap(({ wholeStrings = [] }) => wholeStrings);
    const reversed = ([original, standIn]: Replacement): Replacement => [standIn, original];
    this.hideNames = changeOf(names, [...files.filter((file) => !hasEnding(file)), ...whole]);
    this.restoreNames = changeOf(names.map(reversed), whole.map(reversed).reverse());
  }

  answer<T>(question: string, answer: T): T {
    return withStrings(answer, question, this.changeFor, this.changeFor("", question, {})) as T;
  }

  restored<T>(value: T): T {
    return withStrings(value, "", () => this.restoreNames, this.restoreNames) as T;
  }

  /** An unforeseen error may quote anything. Its kind and its place in the code are enough to report it. */
  error(error: unknown): Error {
    if (error instanceof Refusal) return new Refusal(this.wording(error.message));
    const { name, message, stack = "" } = error instanceof Error ? error : new Error(String(error));
    const isFromEngine = error instanceof TypeError || error instanceof RangeError;
    const shown = isFromEngine ? this.hideNames(message).replace(/['"“].*/s, redactText) : redactText(message);
    return Object.assign(new Error(shown), { name, stack: stack.replace(message, () => shown) });
  }

  private readonly wording: Change = (text) =>
    this.redactions.reduce((shown, { maskValues }) => maskValues?.(shown) ?? shown, this.hideNames(text));

  private readonly changeFor = (field: string, key: string, holder: object): Change => {
    if (CODES.has(key) || isLaidOutUnseen(field, key)) return String;
    if (HANDLES.has(key) || HANDLE_GROUPS.has(key) || HANDLE_GROUPS.has(field)) return this.hideNames;
    return WORDING.has(key) || holdsFormatting(field, key, holder) ? this.wording : redactText;
  };
}
