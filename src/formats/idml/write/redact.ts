import { element, isElement, type NewElement, type XmlNode } from "../../../container/xml-node.ts";
import { redactNumberPattern, redactText } from "../../../lib/redact-text.ts";
import { standInsFor } from "../../../lib/redaction.ts";
import { conditionIds } from "../read/conditions.ts";
import type { IdmlDocument } from "../read/document.ts";
import { unescapeId } from "../read/names.ts";
import { conditionNames, NUMBER_PATTERNS } from "../redaction.ts";

/** What a note's number is wrapped in and followed by. */
const PRINTED = /^(Prefix|Suffix|SeparatorText)$/;

/** Takes the names of conditions, the words of list numbers and script labels out of an element and all within it. */
export function redactorOf(document: IdmlDocument): (original: NewElement) => NewElement {
  const names = conditionNames(document);
  const standIns = standInsFor(names.values());
  const standInOf = (id: string): string => standIns.get(names.get(id) ?? "") ?? redactText(id);

  const value = (name: string, given: string): string => {
    if (name === "AppliedConditions")
      return conditionIds(given)
        .map((id) => `Condition/${standInOf(id)}`)
        .join(" ");
    return NUMBER_PATTERNS.includes(name) || PRINTED.test(name) ? redactNumberPattern(given) : given;
  };
  const redacted = ({ name, attributes, children }: NewElement): NewElement => {
    const own = Object.fromEntries(Object.entries(attributes).map(([key, given]) => [key, value(key, given)]));
    if (name === "Condition") {
      const Name = standInOf(unescapeId(attributes.Self ?? ""));
      Object.assign(own, { Self: `Condition/${Name}`, Name });
    }
    const inner = children.map((child): XmlNode | undefined => {
      if (typeof child === "string") return value(name, child);
      if (!isElement(child)) return child;
      return child.name === "Label" ? undefined : redacted(child);
    });
    return element(name, own, inner);
  };
  return redacted;
}
