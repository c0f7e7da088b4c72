import { memoised } from "../lib/maps.ts";
import type { EditableElement } from "./editable-element.ts";
import type { Skipper } from "./package-editor.ts";

/** Finds an element's end tag, or first what could be taken for it. */
const nextOfName = memoised((name: string) => new RegExp(`</?${name}[\\s/>]|<[!?]`, "g"));

/** Passes over the inside of the elements that pass the test, unless they have an element at one of these offsets. */
export function skipAllBut(offsets: number[], test: (element: EditableElement) => boolean): Skipper {
  const wanted = offsets.toSorted((a, b) => b - a);
  return (element, ahead) => {
    if (!test(element)) return;
    while ((wanted.at(-1) ?? Infinity) < element.at) wanted.pop();
    const next = nextOfName(element.name);
    next.lastIndex = ahead.i;
    const found = next.exec(ahead.chunk);
    if (!found?.[0].startsWith("</")) return;
    if (element.at + found.index - ahead.i < (wanted.at(-1) ?? Infinity)) ahead.i = found.index;
  };
}
