import type { Markup } from "../../../cascade/markup.ts";
import { SPECIAL_CHARACTER } from "../../../cascade/special-characters.ts";
import { type Child, element, type NewElement } from "../../../container/xml-node.ts";
import { IN_CONTENTS, PARAGRAPH_MARK } from "../read/flow.ts";
import { CHARACTER_ELEMENTS, PAGE_BREAK } from "../read/run-content.ts";
import { propertiesElement, valued } from "./properties.ts";

export interface WrittenRun {
  markup: Markup;
  text: string;
  /** By offset in `text`, the font that a symbol brings. */
  symbols?: ReadonlyMap<number, string>;
  /** For a saved page number, the markup of its field's code. */
  pageNumberCode?: Markup;
}

const WRAPPERS: ReadonlyMap<string | null, string> = new Map([
  ["inserted", "w:ins"],
  ["moved here", "w:ins"],
  ["deleted", "w:del"],
  ["moved away", "w:del"],
]);
const ELEMENT_OF_CHARACTER = new Map([...CHARACTER_ELEMENTS].reverse().map(([name, character]) => [character, name]));
const SPECIAL = new RegExp(`([${[...ELEMENT_OF_CHARACTER.keys(), PAGE_BREAK].join("")}])`);

const fieldStep = (step: string): NewElement => element("w:r", {}, [element("w:fldChar", { "w:fldCharType": step })]);
const runProperties = ({ style, values }: Markup): Child =>
  propertiesElement("rPr", values, [valued("w:rStyle", style)]);

function pageNumberField(code: Markup, result: NewElement): NewElement[] {
  const inRun = (child: NewElement): NewElement => element("w:r", {}, [runProperties(code), child]);
  const step = (type: string): NewElement => inRun(element("w:fldChar", { "w:fldCharType": type }));
  return [step("begin"), inRun(element("w:instrText", {}, ["PAGE"])), step("separate"), result, step("end")];
}

function symbol(font: string, character: string): NewElement {
  return element("w:sym", {
    "w:font": font,
    "w:char": character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0"),
  });
}

/** Writes a paragraph back from its markup and text, one element for each character that is not plain text. */
export class ParagraphWriter {
  /** Notes referred to so far. Their ids count from 1. */
  notes = 0;
  private revisions = 0;

  write({ style, values }: Pick<Markup, "style" | "values">, runs: WrittenRun[]): NewElement {
    const mark = runs.find(({ markup }) => markup.traits.has(PARAGRAPH_MARK));
    const children: Child[] = [
      propertiesElement("pPr", values, [valued("w:pStyle", style), mark && runProperties(mark.markup)]),
    ];
    let inContents = false;
    for (const run of runs) {
      if (run.markup.traits.has(IN_CONTENTS) !== inContents) {
        inContents = !inContents;
        const code = element("w:r", {}, [element("w:instrText", {}, ["TOC \\o \\h"])]);
        children.push(...(inContents ? [fieldStep("begin"), code, fieldStep("separate")] : [fieldStep("end")]));
      }
      if (run.pageNumberCode) children.push(...pageNumberField(run.pageNumberCode, this.run(run)));
      else if (run !== mark) children.push(this.run(run));
    }
    return element("w:p", {}, children);
  }

  private run({ markup, text, symbols }: WrittenRun): NewElement {
    const wrapper = WRAPPERS.get(markup.mark);
    const textName = wrapper === "w:del" ? "w:delText" : "w:t";
    const children: Child[] = [runProperties(markup)];
    const addText = (from: number, to?: number): void => {
      for (const piece of text.slice(from, to).split(SPECIAL)) if (piece) children.push(this.piece(piece, textName));
    };
    let written = 0;
    for (const [offset, font] of symbols ?? []) {
      addText(written, offset);
      children.push(symbol(font, text.charAt(offset)));
      written = offset + 1;
    }
    addText(written);
    const run = element("w:r", {}, children);
    if (!wrapper) return run;
    this.revisions += 1;
    return element(wrapper, { "w:id": this.revisions, "w:author": "Author" }, [run]);
  }

  private piece(text: string, textName: string): NewElement {
    if (text === PAGE_BREAK) return element("w:br", { "w:type": "page" });
    const name = ELEMENT_OF_CHARACTER.get(text);
    if (!name) return element(textName, { "xml:space": "preserve" }, [text]);
    if (text !== SPECIAL_CHARACTER.noteReference) return element(name);
    this.notes += 1;
    return element(name, { "w:id": this.notes });
  }
}

/** Empty notes, for the references to lead to. */
export function footnotesElement(count: number): NewElement {
  const note = (_: unknown, index: number): NewElement =>
    element("w:footnote", { "w:id": index + 1 }, [element("w:p")]);
  return element("w:footnotes", {}, Array.from({ length: count }, note));
}
