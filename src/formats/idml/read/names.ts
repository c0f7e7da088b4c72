import { BASIC_PARAGRAPH, type Kind } from "../kinds.ts";

const SHOWN_NAMES = new Map([
  [BASIC_PARAGRAPH, "[Basic Paragraph]"],
  ["$ID/[Normal Graphics Frame]", "[Basic Graphics Frame]"],
  ["$ID/[Normal Text Frame]", "[Basic Text Frame]"],
  ["$ID/[Normal Grid]", "[Basic Grid]"],
]);

/** `$ID/` marks a string that InDesign translates. */
export function withoutKey(text: string): string {
  return text.startsWith("$ID/") ? text.slice(4) : text;
}

/** Undoes the escapes of an id, such as `%3a`. */
export function unescapeId(id: string): string {
  return id.replace(/%([0-7][0-9a-f])/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
}

/** The `Name` that a reference stands for. Merged documents put a prefix before the kind. */
export function nameInReference(reference: string): string {
  return unescapeId(reference.replace(/^[^/]*(Paragraph|Character|Object|Table|Cell)Style\//, ""));
}

/** A colon parts group from style, unless a backslash stands before it. */
export function splitName(declared: string): { name: string; group?: string } {
  const steps = (SHOWN_NAMES.get(declared) ?? withoutKey(declared))
    .split(/(?<!\\):/)
    .map((step) => step.replaceAll("\\:", ":"));
  const name = steps.pop() || declared;
  return steps.length > 0 ? { name, group: steps.join(" › ") } : { name };
}

export function isRootName(kind: Kind, name: string): boolean {
  return kind.roots.includes(withoutKey(name));
}

/** InDesign has these styles whether or not a file declares them. */
export function isBuiltInName(name: string): boolean {
  return name === BASIC_PARAGRAPH || name.startsWith("$ID/[");
}

/** InDesign keeps names in square brackets for the styles that can't be deleted, with or without `$ID/`. */
export function isReservedName(name: string): boolean {
  return isBuiltInName(name) || /^(\[.*\]|NormalParagraphStyle)$/.test(name);
}
