import { NO_VALUES } from "../../../cascade/chain.ts";
import type { Style } from "../../../cascade/style.ts";
import { StyleGraph } from "../../../cascade/style-graph.ts";
import { baseName, folderOf } from "../../../container/paths.ts";
import { counted } from "../../../lib/wording.ts";
import type { SheetLink, Site } from "../read/page/site.ts";
import { agentSheet } from "../read/sheet/agent-sheet.ts";
import { keptRules, type Sheet } from "../read/sheet/sheet.ts";

export const NOT_READ = "not read";
export const SHEET_KIND = { id: "sheet", label: "Sheets", noun: "sheet", unit: "element" };

/** Each loop of imports that a walk from the pages runs into; each sheet imports the next, and the last the first. */
export function importCycles(site: Site): Sheet[][] {
  const cycles: Sheet[][] = [];
  const done = new Set<Sheet>();
  const places = new Map<Sheet, number>();
  const path: { sheet: Sheet; left: Sheet[] }[] = [];
  const enter = (sheet: Sheet): void => {
    places.set(sheet, path.length);
    path.push({ sheet, left: [...new Set(site.importsOf(sheet).flatMap(({ link }) => link.sheet ?? []))].reverse() });
  };
  for (const start of site.sheets.values()) {
    if (!done.has(start)) enter(start);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const next = top.left.pop();
      if (!next) {
        done.add(top.sheet);
        path.pop();
      } else if (done.has(next)) continue;
      else if (places.has(next)) cycles.push(path.slice(places.get(next)).map(({ sheet }) => sheet));
      else enter(next);
    }
  }
  return cycles;
}

function node(id: string, name: string, fields: Partial<Style>): Style {
  return { id, kind: SHEET_KIND.id, name, parent: null, values: NO_VALUES, links: [], reserved: true, ...fields };
}

/** A sheet on another host or outside the folder may well exist, so it is not drawn as a missing one. */
function unreadNode(id: string, unread: SheetLink["unread"]): Style {
  const name = unread === "remote" || unread === "address" ? id : baseName(id);
  return node(id, name, unread === "remote" || unread === "outside" ? { badge: NOT_READ } : { absent: true });
}

/** `applies` says whether a sheet counts on any page. */
export function sheetGraph(site: Site, userSheet: Sheet | undefined, applies: (sheet: Sheet) => boolean): StyleGraph {
  const sheetNode = (sheet: Sheet): Style =>
    node(sheet.id, sheet.name, {
      group: folderOf(sheet.path).slice(0, -1) || undefined,
      badge: applies(sheet) ? counted(keptRules(sheet).length, "rule") : "off",
    });
  const nodes = new Map<string, Style>();
  const importers = new Map<Style, Set<string>>();
  const connect = (importer: string, { id, sheet, unread }: SheetLink): void => {
    const child = nodes.get(id) ?? (sheet ? sheetNode(sheet) : unreadNode(id, unread));
    nodes.set(id, child);
    importers.set(child, (importers.get(child) ?? new Set()).add(importer));
  };
  for (const { path, elements } of site.pages)
    nodes.set(path, node(path, baseName(path), { badge: counted(elements.length, "element") }));
  for (const { path, sheetElements } of site.pages)
    for (const sheetElement of sheetElements) connect(path, sheetElement);
  for (const sheet of site.sheets.values()) for (const { link } of site.importsOf(sheet)) connect(sheet.id, link);
  for (const sheet of site.sheets.values()) {
    for (const link of sheet.imports.map((each) => site.imports.get(each)))
      if (link?.sheet && site.neverLoaded.has(link.sheet) && !nodes.has(link.id)) connect(sheet.id, link);
  }

  // A sheet has one parent, so of loops that share a sheet only the first can be drawn as one.
  const looped = new Map<string, string>();
  for (const members of importCycles(site))
    if (!members.some(({ id }) => looped.has(id)))
      for (const [at, { id }] of members.entries()) looped.set(id, (members.at(at - 1) as Sheet).id);
  for (const [child, ids] of importers) {
    child.parent = looped.get(child.id) ?? [...ids][0] ?? null;
    child.links = [...ids].filter((id) => id !== child.parent).map((to) => ({ label: "also loaded by", to }));
  }
  const outside = [agentSheet(false), ...(userSheet ? [userSheet] : [])];
  return new StyleGraph([...nodes.values(), ...outside.map(sheetNode)]);
}
