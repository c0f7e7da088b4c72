import { element, type NewElement } from "../../../container/xml-node.ts";
import type { DocumentSettings } from "../read/settings.ts";

export function settingsElement({
  compatibility,
  colourMapping,
  addsSpaces,
}: Pick<DocumentSettings, "compatibility" | "colourMapping"> & { addsSpaces?: boolean }): NewElement {
  const settings = [...compatibility].map(([name, value]) =>
    element("w:compatSetting", { "w:name": name, "w:uri": "http://schemas.microsoft.com/office/word", "w:val": value }),
  );
  const mapping = Object.entries(colourMapping ?? {}).filter(([name]) => name.startsWith("w:"));
  return element("w:settings", {}, [
    element("w:compat", {}, [addsSpaces && element("w:doNotUseHTMLParagraphAutoSpacing"), ...settings]),
    mapping.length > 0 && element("w:clrSchemeMapping", Object.fromEntries(mapping)),
  ]);
}
