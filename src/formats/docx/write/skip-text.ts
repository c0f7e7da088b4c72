import type { EditableElement } from "../../../container/editable-element.ts";
import type { Skipper } from "../../../container/package-editor.ts";

/** Finds an element's end tag, or first what could be taken for it. */
const NEXT_OF_NAME = new Map(["w:p", "w:r"].map((name) => [name, new RegExp(`</?${name}[\\s/>]|<[!?]`, "g")]));

/** A text box there is edited along with its twin, which is found by counting. */
function hasTwin({ parent }: EditableElement): boolean {
  return parent !== undefined && (parent.name === "mc:AlternateContent" || hasTwin(parent));
}

/** Passes over the inside of each paragraph and run that has no element at any of these offsets. */
export function skipTextBut(offsets: number[]): Skipper {
  const wanted = offsets.toSorted((a, b) => b - a);
  return (element, ahead) => {
    const next = NEXT_OF_NAME.get(element.name);
    if (!next) return;
    while ((wanted.at(-1) ?? Infinity) < element.at) wanted.pop();
    next.lastIndex = ahead.i;
    const found = next.exec(ahead.chunk);
    if (!found?.[0].startsWith("</")) return;
    const end = element.at + found.index - ahead.i;
    if (end < (wanted.at(-1) ?? Infinity) && !hasTwin(element)) ahead.i = found.index;
  };
}
