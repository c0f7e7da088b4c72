import { counted } from "../../../../../lib/wording.ts";
import { ASSUMED } from "../../assumptions.ts";
import type { Step } from "../context.ts";
import { choiceOf, numberIn, percent, written } from "../lengths.ts";
import type { TextSettings } from "../settings.ts";
import { possibleAfter, readBy } from "./helpers.ts";

const isSize = (name: string): boolean => name === "PointSize";
const PREFERENCES = "Preferences > Advanced Type";

/** OpenType's superiors and inferiors are glyphs of the font, set at the full size. */
export function raisedOrLowered({ superscript, subscript }: TextSettings): Step {
  const shares = new Map<string | undefined, number>([
    ["Superscript", superscript / 100],
    ["Subscript", subscript / 100],
  ]);
  return {
    changes: isSize,
    reads: ["Position"],
    apply(value = "", { declared }) {
      const position = declared("Position") ?? "";
      const [size, share] = [numberIn(value), shares.get(position)];
      if (size === undefined || share === undefined || share === 1) return undefined;
      const [drawn, noun] = [written(size * share), position.toLowerCase()];
      return {
        value: drawn,
        label: `as a ${noun}`,
        noun: `the size of ${noun}s`,
        rows: ["Position"],
        sentence: ({ show }) =>
          `It is drawn at ${show("PointSize", drawn)}, not ${show("PointSize", value)}, because it is a ${noun}, which this document sets at ${percent(share)} of the size.`,
        remedy: ({ whereToChange }) =>
          `Change the size ${whereToChange("PointSize")}, or that of all ${noun}s in ${PREFERENCES}.`,
      };
    },
  };
}

export function smallCapitals({ smallCaps }: TextSettings): Step {
  const share = smallCaps / 100;
  return {
    changes: isSize,
    reads: ["Capitalization"],
    sees: ["lowerCase"],
    apply(value = "", { declared, context }) {
      const size = numberIn(value);
      if (!context?.lowerCase || declared("Capitalization") !== "SmallCaps" || !size || share === 1) return undefined;
      const small = written(size * share);
      const rest = context.lowerCase === "all" ? "" : " Capitals and figures keep the full size.";
      return {
        value: context.lowerCase === "some" ? value : small,
        possible: choiceOf([size * share, size]),
        label: "in small capitals",
        noun: "the size of small capitals",
        rows: ["Capitalization"],
        sentence: ({ show }) =>
          `Lower-case letters are drawn as capitals of ${show("PointSize", small)}, ${percent(share)} of the size, unless the font has small capitals of its own, which are set at ${show("PointSize", value)}.${rest}`,
        remedy: ({ whereToChange }) =>
          `Change the size ${whereToChange("PointSize")}, or that of all small capitals in ${PREFERENCES}.`,
      };
    },
  };
}

export function dropCap(earlier: readonly Step[]): Step {
  return {
    changes: isSize,
    reads: readBy(earlier),
    sees: ["dropCap"],
    apply(value = "", target) {
      const size = numberIn(value);
      if (!target.context?.dropCap || size === undefined) return undefined;
      const { lines, factor, whole } = target.context.dropCap;
      // More digits would hide that it is an estimate.
      const drawn = Math.round(size * factor);
      return {
        value: whole ? written(drawn) : value,
        possible: whole ? [written(drawn)] : choiceOf([...possibleAfter(earlier, target), drawn]),
        label: whole ? "about, as a drop cap" : "with its drop cap",
        noun: "the drop cap",
        // A drop cap on a long run says little about the rest of it.
        routine: !whole,
        rows: ["DropCapLines", "DropCapCharacters"],
        assumed: ASSUMED.capHeight,
        sentence: ({ show, setter }) =>
          `${whole ? "It" : "Its start"} is drawn at about ${show("PointSize", written(drawn))}, because ${setter("DropCapLines")} makes it a drop cap of ${counted(lines, "line")}.`,
        remedy: whole
          ? ({ whereToChange }): string => `Change Drop cap lines ${whereToChange("DropCapLines")}.`
          : undefined,
      };
    },
  };
}
