import type { Content } from "../../cascade/content.ts";
import type { Style } from "../../cascade/style.ts";
import { placeOfRun } from "../../document/places.ts";
import { whereIs } from "../../document/where.ts";
import { listed } from "../../lib/wording.ts";

/** With their groups, as two groups may hold the same name. */
export const namesOf = (styles: Style[]): string =>
  listed(styles.map(({ group, name }) => (group ? `${name} (${group})` : name)));

const PAGE_SAMPLES = 400;

/** ", on pages 3, 4 and 7"; nothing where the pages are not known. */
export function onPages(content: Content, runs: readonly number[]): string {
  const pages = new Set<string>();
  let sure = runs.length <= PAGE_SAMPLES;
  for (let index = 0; index < runs.length; index += Math.ceil(runs.length / PAGE_SAMPLES)) {
    const where = whereIs(content, placeOfRun(content, runs[index] as number));
    if (where.type === "page") pages.add(where.name);
    else if (where.type === "pages") pages.add(`${where.names[0]}–${where.names.at(-1)}`);
    if (where.type === "page" && where.estimated) sure = false;
  }
  if (pages.size === 0) return "";
  const names = [...pages].sort((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10) || 0);
  const shown = names.length > 5 ? `${names.slice(0, 4).join(", ")} and others` : listed(names);
  return `, ${sure ? "on" : "around"} ${names.length > 1 || names[0]?.includes("–") ? "pages" : "page"} ${shown}`;
}
