import { element, type NewElement } from "../../../container/xml-node.ts";
import { propertyElements, valued } from "./properties.ts";

export interface LevelFields {
  index: number;
  /** `decimal`, `bullet` and so on. */
  format: string | undefined;
  /** The pattern of the number: "%1.". */
  text: string | undefined;
  start?: string;
  style?: string;
  suffix?: string;
  alignment?: string;
  isLegal?: boolean;
  values: ReadonlyMap<string, string>;
}

const levelElement = ({
  index,
  format,
  text,
  start,
  style,
  suffix,
  alignment,
  isLegal,
  values,
}: LevelFields): NewElement =>
  element("w:lvl", { "w:ilvl": index }, [
    valued("w:start", start ?? 1),
    valued("w:numFmt", format),
    valued("w:pStyle", style),
    isLegal && element("w:isLgl"),
    valued("w:suff", suffix),
    valued("w:lvlText", text),
    valued("w:lvlJc", alignment),
    ...propertyElements(values),
  ]);

/** Each list gets a definition of its own, under the same number. */
export function numberingElement(lists: [numId: string, levels: LevelFields[]][]): NewElement {
  return element("w:numbering", {}, [
    ...lists.map(([id, levels]) => element("w:abstractNum", { "w:abstractNumId": id }, levels.map(levelElement))),
    ...lists.map(([id]) => element("w:num", { "w:numId": id }, [valued("w:abstractNumId", id)])),
  ]);
}
