import { escapeXml } from "../../container/xml-excerpt.ts";
import { redactText } from "../../lib/redact-text.ts";
import {
  numberPatternMask,
  type Redaction,
  type Replacement,
  replacerOf,
  splitEnding,
  standInsFor,
} from "../../lib/redaction.ts";
import { conditionIds } from "./read/conditions.ts";
import type { IdmlDocument } from "./read/document.ts";
import { TRAIT } from "./read/marks.ts";
import { withoutKey } from "./read/names.ts";

/** Their values hold words that are printed. */
export const NUMBER_PATTERNS = ["NumberingExpression", "BulletsTextAfter"];

/** As InDesign makes them. Other programs may put anything there. */
const GENERATED_ID = /^(items-)?(u[\da-f]+(i[\da-f]+)*)(-\d+)?$/;
const GENERATED_PART =
  /^(designmap|Resources\/(Styles|Graphic|Fonts|Preferences)|XML\/(BackingStory|Mapping|Tags)|(Stories\/Story|Spreads\/Spread|MasterSpreads\/MasterSpread)_u[\da-f]+)\.xml$/;
/** A page's number, a parent page's letter, a layer that nobody has named. */
const SAYS_NOTHING = /^(\P{L}*|\p{L}|[ivxlcdm]+|Layer \d+|\p{L}-(Parent|Master))$/iu;
/** In the source view. The ids of styles have a slash, and stay. */
const ID_ATTRIBUTE =
  /(?<=\s(?:Self|ParentStory|(?:Previous|Next)TextFrame|ItemLayer|OverriddenPageItemProps)=")[^"/]{2,}(?=")/g;
const CONDITIONS_ATTRIBUTE = /(?<=\sAppliedConditions=")[^"]*/g;

/** The same in the page and in a reproduction. Those that text names, but the document lacks, come last. */
export function conditionNames({ conditions, content }: IdmlDocument): Map<string, string> {
  const applied = content.markups.all.flatMap(({ traits }) => conditionIds(traits.get(TRAIT.conditions)));
  const nameOf = (id: string): string => conditions.byId.get(id)?.name ?? id.replace(/^Condition\//, "");
  return new Map([...conditions.byId.keys(), ...applied].map((id) => [id, nameOf(id)]));
}

function numberPatterns({ styles, content }: IdmlDocument): string[] {
  const holders = [...styles.all.map(({ style }) => style), ...content.markups.all];
  return holders.flatMap(({ values }) => NUMBER_PATTERNS.flatMap((name) => values.get(name) ?? []));
}

/** Replacing a condition named “English” would also rename the language, and hide nothing. */
function notShownAnyway(names: string[], { styles }: IdmlDocument): string[] {
  const shown = new Set<string>();
  for (const { style } of styles.all) {
    shown.add(style.name);
    for (const [name, value] of style.values) if (!NUMBER_PATTERNS.includes(name)) shown.add(value);
  }
  const all = [...shown].join("\n");
  return names.filter((name) => !all.includes(name) || replacerOf([[name, ""]])(all) === all);
}

export function redactionOf(document: IdmlDocument): Redaction {
  const { container, resources, conditions, content } = document;
  const designMap = resources.trees[0].root;
  const declaredConditions = [...conditions.byId.values()].map(({ name }) => name);
  const setIds = conditions.sets.map(({ id }) => id);
  const parts = [
    ...container.parts.map(({ path }) => path),
    ...designMap.children.flatMap(({ attributes }) => attributes.src ?? []),
  ]
    .filter((path) => path !== "mimetype" && !GENERATED_PART.test(path))
    .map(splitEnding);
  const storyIds = content.stories.map(({ id }) => id).filter((id) => !GENERATED_ID.test(id));
  const given = [
    ...conditionNames(document).values(),
    ...conditions.sets.map(({ name }) => name),
    ...designMap.children
      .flatMap(({ name, attributes }) => (name === "Layer" && attributes.Name) || [])
      .map(withoutKey),
    ...content.pages.flatMap(({ name, parent }) => [name, parent?.page.name ?? "", parent?.page.spread.name ?? ""]),
    ...content.stories.flatMap(({ lists, thread }) => (lists ?? thread[0])?.spread?.name ?? []),
  ];
  const names = notShownAnyway(
    [...new Set(given)].filter((name) => !SAYS_NOTHING.test(name)),
    document,
  );

  // What goes into links comes before what is found while reading, so that its numbers hold whenever it is asked for.
  const standIns = standInsFor([
    ...declaredConditions,
    ...setIds,
    ...parts.map(([stem]) => stem),
    ...storyIds,
    ...names,
  ]);
  const replaced = (name: string, before = "", after = ""): Replacement => [
    before + name + after,
    before + standIns.get(name) + after,
  ];
  const maskPatterns = numberPatternMask(numberPatterns(document), [withoutKey, escapeXml]);
  return {
    names: [
      ...names.map((name) => replaced(name)),
      ...parts.map(([stem, ending]) => replaced(stem, "", ending)),
      ...storyIds.map((id) => replaced(id, ":")),
    ],
    wholeStrings: [...setIds, ...storyIds].map((id) => replaced(id)),
    maskValues: (shown) =>
      maskPatterns(shown)
        .replace(ID_ATTRIBUTE, (id) => (GENERATED_ID.test(id) ? id : redactText(id)))
        .replace(CONDITIONS_ATTRIBUTE, (ids) => ids.replace(/(?<=Condition\/)(?!redacted-\d+(\s|$))\S+/g, redactText)),
  };
}
