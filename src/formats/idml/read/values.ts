import type { XmlElement } from "../../../container/xml-tree.ts";
import { listOfElements, NESTED_STYLES, propertyValue } from "./lists.ts";

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

/** Attributes that are not formatting: identity, editing aids, threading and position. */
const BOOKKEEPING = words(`
  Self BasedOn NextStyle Imported KeyboardShortcut ExtendedKeyboardShortcut PreviewColor StyleUniqueId SplitDocument
  EmitCss IncludeClass EpubAriaRole EmptyNestedStyles EmptyGrepStyles EmptyLineStyles
  AppliedCharacterStyle AppliedObjectStyle AppliedTableStyle AppliedCellStyle
  ParentStory PreviousTextFrame NextTextFrame ItemLayer OverriddenPageItemProps
  ParentInterfaceChangeCount TargetInterfaceChangeCount LastUpdatedInterfaceChangeCount
  ItemTransform PathGeometry PathBoundingBox GraphicBounds`);

/** On a range these are content, or name its style. */
const RANGE_CONTENT = words("AppliedParagraphStyle AppliedConditions CustomGlyph PageNumberType ParagraphBreakType");

/** Names under which a document's own words are kept: labels, alt text, ruby, form fields, embedded files. */
const PRIVATE =
  /(Name|Label|Title|Description|[sS]tring|AltText|ActualText|MetadataProperty|ExportValue|ChoiceList|URI|URL|FilePath|PropertyPath)$|^(Contents|GraphicProxy)$/;

/** Children whose attributes are settings of an object or its style. */
const SETTINGS = /(Preference|Option|Settings?|OptionsObject|^PDFAttribute)$/;
const NO_SETTINGS = words("MetadataPacketPreference GraphicLayerOption InCopyExportOption");

/** Two spellings of one attribute of a cell, the older first. */
export const CELL_ALIASES: ReadonlyMap<string, string> = new Map([
  ...["Top", "Left", "Bottom", "Right"].map((side) => [`${side}Inset`, `Text${side}Inset`] as const),
  ["ClipContentToCell", "ClipContentToTextCell"],
]);

export function isPrivate(name: string): boolean {
  return PRIVATE.test(name);
}

export function isSettings(name: string): boolean {
  return SETTINGS.test(name) && !NO_SETTINGS.has(name);
}

function collect(element: XmlElement, prefix: string, values: Map<string, string>): void {
  const { attributes, children } = element;
  const isRange = element.name.endsWith("StyleRange");
  const counts = (name: string): boolean =>
    !BOOKKEEPING.has(name) && !(isRange && RANGE_CONTENT.has(name)) && !isPrivate(name);
  for (const name in attributes) if (counts(name)) values.set(prefix + name, attributes[name] as string);
  for (const child of children) {
    if (child.name === "Properties") {
      for (const property of child.children)
        if (counts(property.name)) values.set(prefix + property.name, propertyValue(property));
    } else if (isSettings(child.name)) collect(child, `${prefix}${child.name}.`, values);
  }
}

/** The formatting that a style, range, object, table or cell declares, in either form. */
export function valuesOf(element: XmlElement): Map<string, string> {
  const values = new Map<string, string>();
  collect(element, "", values);
  const nested = element.children.filter(({ name }) => name === "NestedStyle");
  if (nested.length > 0 && !values.has(NESTED_STYLES)) values.set(NESTED_STYLES, listOfElements(nested));
  if (!/^(Cell|Table)/.test(element.name)) return values;
  for (const [older, newer] of CELL_ALIASES) {
    const value = values.get(older);
    if (value !== undefined && !values.has(newer)) values.set(newer, value);
    values.delete(older);
  }
  return values;
}

export function propertyNamed(element: XmlElement, name: string): XmlElement | undefined {
  for (const child of element.children) {
    const found = child.name === "Properties" && child.children.find((property) => property.name === name);
    if (found) return found;
  }
  return undefined;
}

/** One value, in either form. */
export function settingOf(element: XmlElement, name: string): string | undefined {
  const property = propertyNamed(element, name);
  return property ? propertyValue(property) : element.attributes[name];
}
