import type { Overlay } from "../../../cascade/overlay.ts";
import type { Cascade, Options } from "../../format.ts";
import { FINDERS } from "../findings/index.ts";
import { declarersOf } from "../findings/input.ts";
import { CHARACTER, OBJECT, PARAGRAPH } from "../kinds.ts";
import type { IdmlDocument } from "../read/document.ts";
import { StyleChains } from "./chains.ts";
import { ObjectStacks } from "./object-stacks.ts";
import { brokenChainsUnder, type IdmlSwitches } from "./rule-sets.ts";
import { TableStacks } from "./table-stacks.ts";
import { Matcher } from "./text-rules/matcher.ts";
import type { IdmlTextRule } from "./text-rules/rule-lists.ts";
import { TextStacks } from "./text-stacks.ts";
import { Visibility } from "./visibility.ts";

export function createCascade(
  document: IdmlDocument,
  switches: IdmlSwitches,
  options: Options,
  overlay: Overlay,
): Cascade {
  const { styles, conditions, content, resources, searches } = document;
  const chains = new StyleChains(styles, switches, overlay);
  const visibility = new Visibility(conditions, options, switches.conditions);
  const text = new TextStacks(chains, visibility, searches);
  const objects = new ObjectStacks(chains);
  const tables = new TableStacks(chains);
  return {
    graph: chains.graph,
    controls: visibility.controls,
    brokenChains: brokenChainsUnder(switches),
    applied: chains.applied,
    layering: { basis: "the first active declaration" },
    stack(formatting, matched) {
      const { markup } = formatting;
      if (markup.role === "run") return text.ofRun(formatting, matched as IdmlTextRule[]);
      if (markup.role === "paragraph") return text.ofParagraph(markup);
      if (markup.role === "cell") return tables.ofCell(formatting);
      return markup.role === "table" ? tables.ofTable(markup) : objects.ofObject(markup);
    },
    styleStack(style) {
      if (style.kind === PARAGRAPH.id || style.kind === CHARACTER.id) return text.ofStyle(style);
      return style.kind === OBJECT.id ? objects.ofStyle(style) : tables.ofStyle(style);
    },
    findings() {
      const paragraphs = [...new Set(content.paragraphs.map((paragraph) => overlay.markup(paragraph)))];
      const input = { chains, searches, paragraphs, declarers: declarersOf(chains, paragraphs) };
      return [...resources.faults, ...FINDERS.flatMap((find) => find(input))];
    },
    textRules: new Matcher({ content, overlay, graph: chains.graph, text, visibility, searches }),
  };
}
