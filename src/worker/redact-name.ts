/** Fields that the page hands back or matches on, and never shows. */
const HANDLES = new Set([
  "id",
  "target",
  "marginTarget",
  "earlier",
  "later",
  "style",
  "parent",
  "to",
  "owner",
  "origin",
  "key",
]);

export function redactedName(name: string): string {
  return `redacted${/\.\w{1,5}$/.exec(name)?.[0] ?? ""}`;
}

/** A page or an ICML file is also a part and a node, so its name can turn up in any answer. */
export function withoutNames<T>(value: T, names: string[]): T {
  if (typeof value === "string")
    return names.reduce((text, name) => text.replaceAll(name, redactedName(name)), value as string) as T;
  if (Array.isArray(value)) return value.map((each: unknown) => withoutNames(each, names)) as T;
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  const entries = Object.entries(value).map(([key, each]) => [
    key,
    HANDLES.has(key) ? each : withoutNames(each, names),
  ]);
  return Object.fromEntries(entries) as T;
}
