import type { Fonts } from "../../../read/fonts.ts";
import type { Step } from "../context.ts";

/** The status of a font is the exporting machine's, so the reader's own may well have it. */
export function missingFont(fonts: Fonts): Step {
  return {
    changes: (name) => name === "AppliedFont" || name === "FontStyle",
    reads: ["AppliedFont", "FontStyle"],
    apply(value = "", { name, declared }) {
      const [family, face] = [declared("AppliedFont"), declared("FontStyle")];
      if (family === undefined || fonts.statusOf(family, face) !== "missing") return undefined;
      const isWholeFamily = fonts.statusOf(family) === "missing";
      if (isWholeFamily && name === "FontStyle") return undefined;
      const culprit = isWholeFamily ? "AppliedFont" : "FontStyle";
      return {
        value,
        label: isWholeFamily || name === "FontStyle" ? "missing" : `${face} is missing`,
        noun: "a missing font",
        rows: [culprit],
        sentence: ({ show, setter }) =>
          isWholeFamily
            ? `Another font was shown in its place: ${setter(culprit)} asks for ${show(culprit, family)}, which the machine that exported this file did not have.`
            : `Another font was shown in its place: ${setter(culprit)} asks for ${face}, and the machine that exported this file did not have that style of ${show("AppliedFont", family)}.`,
        remedy: ({ whereToChange }) =>
          `Install or activate the font, or choose another ${isWholeFamily ? "" : "style "}${whereToChange(culprit)}.`,
      };
    },
  };
}
