import { pageText } from "../../../builders/css.ts";
import type { Settings } from "../../../document/resolution.ts";
import { dumpedAttributes } from "../../../queries/dump/lines.ts";
import { resolve } from "../../../testing/resolve.ts";

export const PARAGRAPH = '<div id="box" class="box"><p id="it" class="a">text</p></div>';
export const DRAFT = { ruleSet: "css3-draft" };

/** Resolves files, with a way to ask any element for any property. */
export async function site(files: Parameters<typeof resolve>[0], settings: Settings = {}) {
  const opened = await resolve(files, settings);
  const { resolution } = opened;
  const get = (name: string, id = "it") => {
    const item = resolution.content.items.find((each) => each.id === id);
    if (!item) throw new Error(`The page has no element ${id}.`);
    return dumpedAttributes(resolution.vocabulary, resolution.stack(resolution.stackKeyOf(item)), [name])[name];
  };
  return { ...opened, get, computed: (name: string, id?: string) => get(name, id)?.computed };
}

export const page = (css: string, body = PARAGRAPH, settings: Settings = {}) =>
  site({ "page.html": pageText({ css, body }) }, settings);
