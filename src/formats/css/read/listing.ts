import type { SourceRef } from "../../../cascade/chain.ts";
import type { Listing } from "../../format.ts";
import { isFormatting } from "./page/hints.ts";
import type { Site } from "./page/site.ts";
import { AGENT_SHEET, agentSheet } from "./sheet/agent-sheet.ts";
import { fileAndLine, type GroupRule, type Rule } from "./sheet/sheet.ts";

function ruleListing({ sheet, selectors, declarations, group, at, end }: Rule): Listing {
  const lines = declarations.map(
    ({ name, value, important }) => `  ${name}: ${value}${important ? " !important" : ""};`,
  );
  // Declarations that follow a nested rule have no brackets of their own.
  let text =
    end > at
      ? sheet.text.slice(at, end)
      : [`${selectors.map((each) => each.text).join(", ")} {`, ...lines, "}"].join("\n");
  for (let outer: GroupRule | undefined = group; outer; outer = outer.outer)
    text = `@${outer.name} ${outer.prelude} {\n${text.replace(/^/gm, "  ")}\n}`;
  return { title: fileAndLine(sheet, at), text };
}

/** A rule as it was written, or an element's start tag with only the attributes that format it. */
export function sourceOf(site: Site, { part, at }: SourceRef): Listing {
  const sheet = part === AGENT_SHEET ? agentSheet(true) : site.sheets.get(part);
  const rule = sheet?.rules.find((each) => each.at === at);
  if (rule) return ruleListing(rule);
  const element = site.pages.find(({ path }) => path === part)?.elements[at];
  if (!element) return { title: part, text: "" };
  const attributes = [...element.attributes]
    .filter(([name]) => /^(id|class|style|dir|hidden)$/.test(name) || isFormatting(element, name))
    .map(([name, value]) => ` ${name}="${value.replaceAll('"', "&quot;")}"`);
  return { title: `${part}:${element.line}`, text: `<${element.name}${attributes.join("")}>` };
}
