import { Content } from "../../cascade/content.ts";
import type { Package } from "../../container/package.ts";
import type { Model } from "../format.ts";
import { readContent } from "./read/content.ts";
import { Site } from "./read/page/site.ts";
import { sourceOf } from "./read/source.ts";
import { CssCascade, type Pages } from "./resolve/cascade.ts";
import { SHEET_KIND } from "./resolve/graph.ts";
import { type CssSwitches, RULE_SETS, SWITCH_NOTES } from "./resolve/rule-sets.ts";
import { settingsOf } from "./resolve/settings.ts";
import { vocabulary } from "./vocabulary/vocabulary.ts";

/** Parses every page, as only that tells which sheets there are. */
export function open(container: Package): Model {
  const pages: Pages = { site: new Site(container), content: new Content(), targets: [] };
  const { site, content, targets } = pages;
  return {
    kinds: [SHEET_KIND],
    ruleSets: RULE_SETS,
    defaultRuleSet: "browser",
    switchNotes: SWITCH_NOTES,
    vocabulary,
    content,
    read: () => readContent(site, content, targets),
    cascade: (switches, options, overlay) =>
      new CssCascade(pages, settingsOf(site, switches as CssSwitches, options), overlay.edits),
    source: (origin) => sourceOf(site, origin),
  };
}
