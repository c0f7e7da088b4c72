import type { Overlay } from "../../../cascade/overlay.ts";
import type { Cascade, Options } from "../../format.ts";
import { FINDERS, STYLE_FINDERS } from "../findings/index.ts";
import { declarersOf } from "../findings/input.ts";
import { CHARACTER, OBJECT, PARAGRAPH } from "../kinds.ts";
import type { IdmlDocument } from "../read/document.ts";
import { StyleChains } from "./chains.ts";
import { MarkerStacks } from "./markers/marker-stacks.ts";
import { Markers } from "./markers/markers.ts";
import { ObjectStacks } from "./object-stacks.ts";
import { brokenChainsUnder, type IdmlSwitches } from "./rule-sets.ts";
import { TableStacks } from "./table-stacks.ts";
import { Matcher } from "./text-rules/matcher.ts";
import type { IdmlTextRule } from "./text-rules/rule-lists.ts";
import { TextStacks } from "./text-stacks.ts";
import { Contexts } from "./used/contexts.ts";
import { Frames } from "./used/frames.ts";
import { UsedLinks } from "./used/links.ts";
import { ParagraphPlaces } from "./used/paragraphs.ts";
import { textSettingsOf } from "./used/settings.ts";
import { stepsOf } from "./used/steps/index.ts";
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
  const text = new TextStacks(chains, visibility, document);
  const objects = new ObjectStacks(chains);
  const tables = new TableStacks(chains);
  const settings = textSettingsOf(document.preferences);
  const markerStacks = new MarkerStacks({ content, overlay, chains, text, visibility });
  const frames = new Frames(objects, overlay);
  const places = new ParagraphPlaces({ content, overlay, chains, text, tables });
  const contexts = new Contexts({
    content,
    overlay,
    settings,
    visibility,
    text,
    objects,
    markerStacks,
    frames,
    places,
  });
  const links = new UsedLinks(contexts, frames, settings);
  const markers = new Markers({ document, overlay, visibility, markerStacks, contexts });
  return {
    graph: chains.graph,
    controls: visibility.controls,
    brokenChains: brokenChainsUnder(switches),
    applied: chains.applied,
    layering: { basis: JSON.stringify(settings) },
    markOf: (markup) => visibility.markOf(markup),
    used: {
      steps: stepsOf(document, settings),
      contextsOf: (paragraph, pieces) => contexts.of(paragraph, pieces)?.slice(0, -1),
      surroundingsOf: (paragraph) => contexts.surroundingsOf(paragraph),
      roleOf: ({ kind }) => (kind === PARAGRAPH.id ? "paragraph" : undefined),
      linksOf: (...place) => links.of(...place),
    },
    markers: (paragraph, resolved) => markers.of(paragraph, resolved),
    stack(formatting, matched) {
      const { markup } = formatting;
      if (markup.role === "run") return text.ofRun(formatting, matched as IdmlTextRule[]);
      if (markup.role === "marker") return markerStacks.of(formatting, matched as IdmlTextRule[]);
      if (markup.role === "paragraph") return text.ofParagraph(markup);
      if (markup.role === "cell") return tables.ofCell(formatting);
      return markup.role === "table" ? tables.ofTable(markup) : objects.ofObject(markup);
    },
    styleStack(style) {
      if (style.kind === PARAGRAPH.id || style.kind === CHARACTER.id) return text.ofStyle(style);
      return style.kind === OBJECT.id ? objects.ofStyle(style) : tables.ofStyle(style);
    },
    findings(resolved, options) {
      const paragraphs = [...new Set(content.paragraphs.map((paragraph) => overlay.markup(paragraph)))];
      const declarers = declarersOf(chains, paragraphs);
      const input = {
        document,
        overlay,
        settings,
        chains,
        visibility,
        frames,
        contexts,
        paragraphs,
        declarers,
        textStacks: text,
        text: resolved,
      };
      return [...resources.faults, ...(options?.stylesOnly ? STYLE_FINDERS : FINDERS).flatMap((find) => find(input))];
    },
    textRules: new Matcher({ content, overlay, graph: chains.graph, text, visibility, searches }),
  };
}
