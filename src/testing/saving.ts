import type { Edit, SingleEdit } from "../cascade/edit.ts";
import { Resolution } from "../document/resolution.ts";
import { dumpLines } from "../queries/dump/lines.ts";
import { resolve } from "./resolve.ts";

/** What a document says, however it is cut into runs: each stretch of text, item and style with its results. */
export async function resultsOf(resolution: Resolution): Promise<string[][]> {
  const results: string[][] = [];
  for (const line of await dumpLines(resolution)) {
    if (!("attributes" in line)) continue;
    const values = Object.entries(line.attributes).map(([name, { value, used, source }]) =>
      [name, value, used, source].join(" "),
    );
    const said = values.sort().join("\n");
    const last = results.at(-1);
    if (line.type === "run" && last?.[0] === "run" && last[2] === said) last[1] += line.text;
    else results.push([line.type, "text" in line ? line.text : "name" in line ? line.name : "", said]);
  }
  return results;
}

/** Saves the edits, and opens the copy. */
export async function saved(original: Awaited<ReturnType<typeof resolve>>, edits: Edit[]) {
  const { document, ruleSet } = original.resolution;
  const whatIf = new Resolution(document, { ruleSet: ruleSet.id, edits });
  const editing = await document.model.editing?.();
  if (!editing) throw new Error("This format can’t be saved.");
  const { bytes, extension } = editing.write(whatIf.overlay);
  return { whatIf, bytes, extension, copy: await resolve(bytes, { ruleSet: ruleSet.id }) };
}

/** Makes an edit from a source of numbers, out of the styles and values that the document has. */
export function randomEdit({ cascade, content }: Resolution, next: () => number, serial: number): Edit | undefined {
  const pick = <T>(list: readonly T[]): T | undefined => list[next() % list.length];
  const { styles } = cascade.graph;
  const type = pick(["run", "run", "paragraph", "paragraph", "item", "style", "style"] as const);
  const count =
    type === "run" ? content.runs.count : type === "paragraph" ? content.paragraphs.length : content.items.length;
  const index = next() % count;
  const markup =
    type === "run"
      ? content.markupOf(index)
      : (type === "paragraph" ? content.paragraphs : content.items)[index]?.markup;
  const style = pick(styles.filter(({ reserved, origin }) => !reserved && origin));
  const kind = type === "style" ? style?.kind : markup?.role === "run" ? "character" : markup?.role;
  const others = styles.filter((each) => each.kind === kind && each.origin);
  // A Word row's settings can't differ from cell to cell, and a reference to the theme is only half of a setting.
  const fits = ([name]: [string, string]) =>
    !/theme/i.test(name) && (!/^(trPr|tblPr)\./.test(name) || type === "style" || kind === "table");
  const donors = type === "style" ? others : content.markups.all.filter(({ role }) => role === markup?.role);
  const [name, value] =
    pick([...(pick(donors.filter(({ values }) => values.size > 0))?.values ?? [])].filter(fits)) ?? [];
  const other = pick(others);
  const choice = next() % 6;

  if (type === "style") {
    if (!style || !other) return undefined;
    const owner = { type, id: style.id };
    if (choice === 0) return { op: "parent", owner, parent: other.id };
    if (choice === 1) return { op: "rename", owner, name: `Renamed <${serial}>: & co` };
    if (choice === 2) return { op: "set", owner, name: pick([...style.values].filter(fits))?.[0] ?? "", value: null };
    return name === undefined ? undefined : { op: "set", owner, name, value: value ?? null };
  }
  if (!type || !markup || !kind) return undefined;
  const owner = { type, index };
  if (choice === 0) return other && { op: "apply", owner, style: other.id };
  if (choice === 1) return { op: "set", owner, name: pick([...markup.values].filter(fits))?.[0] ?? "", value: null };
  if (choice === 2 && other) {
    const made = { type: "style" as const, id: `Made${serial}` };
    const values = Object.fromEntries(markup.values);
    const cleared = Object.fromEntries([...markup.values.keys()].map((each) => [each, null]));
    const edits: SingleEdit[] = [
      { op: "create", owner: made, kind, name: `Made ${serial}`, parent: other.id, values },
      { op: "format", type, indexes: [index], style: made.id, values: cleared },
    ];
    return { op: "group", label: "", edits };
  }
  return name === undefined ? undefined : { op: "set", owner, name, value: value ?? null };
}
