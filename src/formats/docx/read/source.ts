import type { Part } from "../../../container/part.ts";
import { elementAt, printXml } from "../../../container/xml-excerpt.ts";
import type { Listing } from "../../format.ts";
import { PRIVATE_ELEMENT, PROPERTY_GROUPS } from "./properties.ts";

/** The element at `at`. In a part that holds text, only its properties are shown. */
export function sourceListing(part: Part, at: number, holdsText: boolean): Listing {
  const element = elementAt(part, at, (name, depth) => {
    const local = name.slice(name.indexOf(":") + 1);
    return !PRIVATE_ELEMENT.test(local) && (!holdsText || depth > 1 || PROPERTY_GROUPS.includes(local));
  });
  if (element && holdsText) element.text = "";
  return { title: part.path, text: element ? printXml(element) : "" };
}
