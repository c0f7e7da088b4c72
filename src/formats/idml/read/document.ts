import { Content } from "../../../cascade/content.ts";
import type { Package } from "../../../container/package.ts";
import type { Part } from "../../../container/part.ts";
import type { Host } from "../../host.ts";
import { Searches } from "../resolve/text-rules/searches.ts";
import { type Conditions, readConditions } from "./conditions.ts";
import { Fonts } from "./fonts.ts";
import { Preferences } from "./preferences.ts";
import { type Resources, readResources } from "./resources.ts";
import { StyleSheet } from "./style-sheet.ts";
import { Swatches } from "./swatches.ts";

/** What the file holds, before any rule set. */
export interface IdmlDocument {
  container: Package;
  resources: Resources;
  styles: StyleSheet;
  swatches: Swatches;
  conditions: Conditions;
  preferences: Preferences;
  fonts: Fonts;
  /** The ids of the numbered lists that continue from story to story. */
  listsAcrossStories: ReadonlySet<string | undefined>;
  /** Empty until it is read. */
  content: Content;
  searches: Searches;
}

export function readDocument(container: Package, entry: Part, host: Host): IdmlDocument {
  const resources = readResources(container, entry);
  const { trees, preferences } = resources;
  const styles = new StyleSheet(trees);
  for (const { root } of preferences) styles.noteReferences(root);
  return {
    container,
    resources,
    styles,
    swatches: new Swatches(trees),
    conditions: readConditions(trees),
    preferences: new Preferences([...preferences, trees[0]]),
    fonts: new Fonts(resources),
    listsAcrossStories: new Set(
      trees[0].root.children
        .filter(
          ({ name, attributes }) => name === "NumberingList" && attributes.ContinueNumbersAcrossStories === "true",
        )
        .map(({ attributes }) => attributes.Self),
    ),
    content: new Content(),
    searches: new Searches(host),
  };
}
