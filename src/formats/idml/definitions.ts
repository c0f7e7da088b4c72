import type { XmlElement } from "../../container/xml-tree.ts";
import { memoised } from "../../lib/maps.ts";
import { capitalised } from "../../lib/wording.ts";
import type { Definition, DocumentDefinitions } from "../definitions.ts";
import type { IdmlDocument } from "./read/document.ts";
import { TECHNOLOGY } from "./read/fonts.ts";
import { withoutKey } from "./read/names.ts";
import { isNumber } from "./read/numbers.ts";
import { isEditable, swatchEdit } from "./read/swatch-edits.ts";
import type { Swatches } from "./read/swatches.ts";
import { descendants, numbersIn } from "./read/trees.ts";
import { DEFAULT_GRID, textSettingsOf } from "./resolve/used/settings.ts";
import { resourcesOf } from "./vocabulary/resources.ts";
import { rounded } from "./vocabulary/units.ts";

const JSON_STRING = /"(?:[^"\\]|\\.)*"/g;
const REFERENCE = /^\w*(Color|Tint|Gradient|MixedInk|Style)\//;
/** What a value can name that is neither a style nor a swatch that an edit can make. InDesign has those with `$ID/`. */
const OTHER_REFERENCE = /^(NumberingList|\w*StrokeStyle|\w+Table|MixedInk)\/(?!\$ID\/)/;

const isUnlisted = ({ attributes }: XmlElement): boolean =>
  attributes.Visible === "false" || withoutKey(attributes.Name ?? "named") === "";

const partsOf = ({ attributes, children }: XmlElement): string[] =>
  [attributes.BaseColor, ...children.map((stop) => stop.attributes.StopColor)].filter((id) => id !== undefined);

function mixOf({ attributes: { Space = "", ColorValue } }: XmlElement): string {
  return numbersIn(ColorValue)
    .map((value, index) => `${Space[index] ?? ""}=${rounded(value, 1)}`)
    .join(" ");
}

function valuesOfSwatch(swatches: Swatches, element: XmlElement): Map<string, string> {
  const {
    Model = "Process",
    Type = "Linear",
    BaseColor = "",
    TintValue,
    InkNameList,
    InkPercentages,
  } = element.attributes;
  const nameOf = (id = ""): string => {
    const part = swatches.byId.get(id);
    return part?.name === "Color" && isUnlisted(part) ? mixOf(part) : swatches.nameOf(id);
  };
  const percent = (value = "0"): string => `${rounded(Number(value), 1)}%`;
  const stops = element.children
    .filter(({ name }) => name === "GradientStop")
    .map(({ attributes: { StopColor, Location, Midpoint = "50" } }) => {
      const midpoint = Number(Midpoint) === 50 ? "" : ` (midpoint ${percent(Midpoint)})`;
      return `${nameOf(StopColor)} at ${percent(Location)}${midpoint}`;
    });
  const byElement: Record<string, Record<string, string>> = {
    Color: { Colour: mixOf(element), "Colour type": Model },
    Tint: { Tint: `${percent(TintValue)} of ${nameOf(BaseColor)}` },
    Gradient: { Stops: stops.join(", "), "Gradient type": Type },
    MixedInk: { Inks: `${InkNameList}: ${InkPercentages}` },
  };
  return new Map(Object.entries(byElement[element.name] ?? {}));
}

function swatchesOf(document: IdmlDocument): Definition[] {
  const { swatches } = document;
  /** A swatch, and all that it is made of. */
  const ingredientsOf = memoised((id: string | undefined): Set<string | undefined> => {
    const ids = new Set([id]);
    for (const each of ids) {
      const element = swatches.byId.get(each ?? "");
      for (const part of element ? partsOf(element) : []) ids.add(part);
    }
    return ids;
  });
  return [...swatches.byId].map(([id, element]) => ({
    id,
    kind: "swatch",
    name: swatches.nameOf(id),
    values: valuesOfSwatch(swatches, element),
    swatch: swatches.colourOf(id),
    unlisted: isUnlisted(element),
    isUsedBy: (resultOf, role) =>
      resourcesOf(document, resultOf, role).some(
        ({ type, attributes: [attribute = ""] }) => type === "swatch" && ingredientsOf(resultOf(attribute)).has(id),
      ),
    editFor: isEditable(id, element) ? (idOf) => swatchEdit(id, element, idOf) : undefined,
  }));
}

/** A family is one definition, with a value for each face. */
function fontsOf({ fonts }: IdmlDocument): Definition[] {
  return fonts.familyNames.map((name) => ({
    id: `Font/${name}`,
    kind: "font",
    name: withoutKey(name),
    values: new Map(
      fonts.facesOf(name).map((face) => {
        const version = fonts.versionOf(name, face);
        const status = capitalised(fonts.statusOf(name, face));
        return [face, version && status === "Installed" ? `${status}, version ${version}` : status];
      }),
    ),
    isUsedBy: (resultOf, role, faces) =>
      (role === "run" || role === "marker") &&
      resultOf("AppliedFont")?.replace(TECHNOLOGY, "") === name &&
      (!faces || faces.includes(withoutKey(resultOf("FontStyle") ?? ""))),
  }));
}

function settingsOf({ preferences }: IdmlDocument): Definition[] {
  const { grid = DEFAULT_GRID, superscript, subscript, smallCaps, paragraphLeading } = textSettingsOf(preferences);
  const setting = (name: string, values: Record<string, string>, attribute: string, used: RegExp): Definition => ({
    id: `Setting/${name}`,
    kind: "setting",
    name,
    values: new Map(Object.entries(values)),
    isUsedBy: (resultOf, role) => role === "run" && used.test(resultOf(attribute) ?? ""),
  });
  const size = (percent: number): Record<string, string> => ({ Size: `${rounded(percent)}%` });
  const fromMargin = preferences.get("GridPreference", "BaselineGridRelativeOption")?.startsWith("TopOfMargin");
  const gridValues = {
    "Increment every": `${rounded(grid)} pt`,
    Start: `${rounded(preferences.number("GridPreference", "BaselineStart") ?? 36)} pt`,
    "Relative to": fromMargin ? "Top margin" : "Top of page",
  };
  return [
    setting("Baseline grid", gridValues, "GridAlignment", /^AlignBaseline$/),
    setting("Superscript", size(superscript), "Position", /^Superscript$/),
    setting("Subscript", size(subscript), "Position", /^Subscript$/),
    setting("Small caps", size(smallCaps), "Capitalization", /SmallCap/),
    setting("Leading", { "Applies to entire paragraphs": paragraphLeading ? "On" : "Off" }, "Leading", /./),
  ];
}

function withIds(value: string, idOf: (id: string) => string): string {
  const changed = (text: string): string => (REFERENCE.test(text) ? idOf(text) : text);
  if (!/^[[{]["[{]/.test(value)) return changed(value);
  return value.replace(JSON_STRING, (quoted) =>
    quoted.includes("/") ? JSON.stringify(changed(JSON.parse(quoted))) : quoted,
  );
}

export function definitionsOf(document: IdmlDocument): DocumentDefinitions {
  const { styles, resources } = document;
  const colours = swatchesOf(document);
  const byId = new Map(colours.map((colour) => [colour.id, colour]));
  // The roots are named in the language of whoever made the document.
  const keyOf: DocumentDefinitions["keyOf"] = ({ kind, group, name, baseline }) =>
    JSON.stringify(baseline ? [kind] : [kind, group ?? "", name]);
  const portableId = (id: string): string => {
    const [colour, style] = [byId.get(id), styles.get(id)?.style];
    if (colour) return colour.unlisted ? [...colour.values.values()].join(" ") : colour.name;
    return style ? keyOf(style) : id;
  };
  let declared: Set<string | undefined> | undefined;
  return {
    colours,
    others: () => [...fontsOf(document), ...settingsOf(document)],
    keyOf,
    lastingIdOf: ({ id }) => withoutKey(styles.get(id)?.element?.attributes.StyleUniqueId ?? "") || undefined,
    portable(_name, value) {
      if (isNumber(value)) return String(rounded(Number(value), 4));
      return withIds(value, portableId).replace(/\d+\.\d{5,}/g, (number) => String(rounded(Number(number), 4)));
    },
    withIds,
    canTake(_name, value) {
      if (!OTHER_REFERENCE.test(value)) return true;
      declared ??= new Set(
        resources.trees.flatMap(({ root }) => [...descendants(root)].map(({ attributes }) => attributes.Self)),
      );
      return declared.has(value);
    },
  };
}
