import { Content } from "../../cascade/content.ts";
import type { Package } from "../../container/package.ts";
import { Recent } from "../../lib/recent.ts";
import type { Model } from "../format.ts";
import { type ElementRef, readContent } from "./read/content.ts";
import { sourceOf } from "./read/listing.ts";
import { Site } from "./read/page/site.ts";
import { redactionOf } from "./redaction.ts";
import { CssCascade, type ParsedSite } from "./resolve/cascade.ts";
import { SHEET_KIND } from "./resolve/graph.ts";
import { SiteRules } from "./resolve/page-rules.ts";
import { type CssSwitches, RULE_SETS, SWITCH_NOTES } from "./resolve/rule-sets.ts";
import { settingsOf } from "./resolve/settings.ts";
import { vocabularyOf } from "./vocabulary/vocabulary.ts";

/** The settings in force, and those of the rule set that they are compared with. */
const REMEMBERED_SETTINGS = 2;

/** Parses every page, as only that tells which sheets there are. */
export function open(container: Package): Model {
  const parsed: ParsedSite = { site: new Site(container), content: new Content(), elementRefs: [] };
  const { site, content, elementRefs } = parsed;
  const webFonts = [...site.sheets.values()].flatMap((sheet) => sheet.webFonts);
  const recentRules = new Recent<string, SiteRules>(REMEMBERED_SETTINGS);
  return {
    kinds: [SHEET_KIND],
    ruleSets: RULE_SETS,
    defaultRuleSet: "browser",
    switchNotes: SWITCH_NOTES,
    paths: site.isEpub
      ? undefined
      : [...new Set([...site.pages, ...site.sheets.values()].map(({ path }) => path))].filter((path) =>
          container.get(path),
        ),
    redaction: () => redactionOf(site),
    vocabulary: vocabularyOf(webFonts),
    content,
    read: () => readContent(site, content, elementRefs),
    cascade(switches, options, overlay) {
      const create = (): SiteRules => new SiteRules(site, settingsOf(site, switches as CssSwitches, options));
      return new CssCascade(parsed, recentRules.get(JSON.stringify([switches, options]), create), overlay.edits);
    },
    printLooks: async () => (await import("./vocabulary/look-in-print.ts")).createPrintLooks(webFonts),
    source: (origin) => sourceOf(site, origin),
    async excerpt({ parent }, options, redact) {
      const { excerptOf } = await import("./write/excerpt.ts");
      return excerptOf(site, elementRefs[parent?.index ?? 0] as ElementRef, options, redact);
    },
  };
}
