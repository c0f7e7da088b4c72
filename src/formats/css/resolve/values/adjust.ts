import { computedColour } from "../../vocabulary/colours.ts";
import { numberText, pixelText } from "../../vocabulary/numbers.ts";
import { isCustom } from "../../vocabulary/properties.ts";
import { componentsOf, rewritten } from "../../vocabulary/tokens.ts";
import { type FontSize, legibleSize } from "./font-size.ts";

/** What these rules need of an element. */
interface Styled {
  element: { name: string };
  parent: Styled | undefined;
  text(name: string): string;
  fontSize(): FontSize;
  lineHeight(): number | undefined;
}

export interface Adjustment {
  text: string;
  /** A sentence. */
  note: string;
}

const isPositioned = (style: Styled): boolean => /^(absolute|fixed)$/.test(style.text("position"));

function whyBlock(style: Styled): string | undefined {
  if (!style.parent) return "The root element";
  if (isPositioned(style)) return "An absolutely positioned element";
  if (style.text("float") !== "none") return "A floating element";
  let box: Styled | undefined = style.parent;
  while (box?.text("display") === "contents") box = box.parent;
  const container = /(flex|grid)$/.exec(box?.text("display") ?? "")?.[1];
  return container && !/^::(first|marker)/.test(style.element.name) ? `An item of a ${container} container` : undefined;
}

function blockOf(display: string): string {
  if (/^(inline|inline-block|table-.*|ruby-text)$/.test(display)) return "block";
  return display === "ruby" ? "block ruby" : display.replace(/inline[- ]/, "");
}

function adjustedDisplay(style: Styled, display: string): Adjustment | undefined {
  const block = display === "contents" && !style.parent ? "block" : blockOf(display);
  const why = block === display ? undefined : whyBlock(style);
  if (why) return { text: block, note: `${why} is always laid out as a block.` };
  if (display === "inline" && /^(button|input|select|textarea)$/.test(style.element.name))
    return { text: "inline-block", note: "A form control is never plain inline." };
  return undefined;
}

/** The few computed values that other properties overrule. */
export function adjusted(style: Styled, name: string, text: string): Adjustment | undefined {
  if (name === "display") return adjustedDisplay(style, text);
  if (name === "text-align" && style.element.name === "table" && text.startsWith("-webkit-"))
    return { text: "start", note: "A table does not take on the alignment of the element that centres it." };
  return undefined;
}

function withCurrentColour(style: Styled, text: string): string {
  const colour = style.text("color");
  return rewritten(componentsOf(text), (node) => {
    const written = node.toString();
    return written.includes("currentcolor")
      ? computedColour("light", written.replaceAll("currentcolor", colour))
      : written;
  });
}

const OTHER_AXIS = new Map(Object.entries({ "overflow-x": "overflow-y", "overflow-y": "overflow-x" }));

/** A computed value as `getComputedStyle` writes it. Children inherit it as it was before. */
export function asReported(style: Styled, name: string, text: string): { text: string; note?: string } {
  if (isCustom(name)) return { text };
  const edge = name.endsWith("-width") && /^(border-\w+)-width$/.exec(name)?.[1];
  if (edge && /^(none|hidden)$/.test(style.text(`${edge}-style`)))
    return { text: "0px", note: `A border has no width while ${edge}-style is ${style.text(`${edge}-style`)}.` };
  const otherAxis = OTHER_AXIS.get(name);
  if (otherAxis && /^(visible|clip)$/.test(text) && !/^(visible|clip)$/.test(style.text(otherAxis)))
    return {
      text: text === "clip" ? "hidden" : "auto",
      note: `It can’t be ${text} while ${otherAxis} is ${style.text(otherAxis)}.`,
    };
  if (name === "float" && text !== "none" && isPositioned(style))
    return { text: "none", note: "An absolutely positioned element can’t float." };
  const legible = name === "font-size" ? legibleSize(style.fontSize()) : undefined;
  if (legible && legible !== style.fontSize().pixels)
    return {
      text: pixelText(legible),
      note: `It comes to ${rounded(text)}, which is below the browser’s smallest size.`,
    };
  if (name === "letter-spacing" && text === "0px") return { text: "normal" };
  if (name === "content" && text === "normal" && /^::(before|after)$/.test(style.element.name)) return { text: "none" };
  const leading = name === "line-height" ? style.lineHeight() : undefined;
  let reported = leading === undefined ? text : pixelText(leading);
  if (name === "caret-color" && text === "auto") reported = "currentcolor";
  if (reported.includes("currentcolor")) reported = withCurrentColour(style, reported);
  return { text: rounded(reported) };
}

export function rounded(text: string): string {
  if (!text.includes(".")) return text;
  return text.replace(/"(?:[^"\\]|\\.)*"|\d+\.\d{4,}/g, (found) =>
    found[0] === '"' ? found : numberText(Number(found)),
  );
}
