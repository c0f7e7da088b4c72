import { listed } from "../../../../../lib/wording.ts";
import type { Swatches } from "../../../read/swatches.ts";
import type { Step } from "../context.ts";
import { percent } from "../lengths.ts";

export const isColourAttribute = (name: string): boolean => /Color$|^Ruby(Fill|Stroke)$/.test(name);

export const frameOpacity: Step = {
  changes: (name) => name === "FillColor",
  reads: [],
  sees: ["frames"],
  apply(value = "", { context }) {
    const opacities = [...new Set(context?.frames?.map(({ opacity }) => opacity))];
    if (opacities.every((opacity) => opacity >= 100)) return undefined;
    const shown = listed(
      opacities.map((opacity) => percent(opacity / 100)),
      3,
      "or",
    );
    const doubt = opacities.length > 1 ? " The file does not say which frame of its story the text is in." : "";
    return {
      value,
      label: `at ${shown} opacity`,
      noun: "the frame’s opacity",
      sentence: ({ show }) =>
        `The text is paler than ${show("FillColor", value)}, because its frame, or a group around that, has an opacity of ${shown}.${doubt}`,
      remedy: () => "Set the opacity to 100% in the Effects panel.",
    };
  },
};

export function missingSwatch(swatches: Swatches): Step {
  return {
    changes: isColourAttribute,
    reads: [],
    apply(value = "", { name }) {
      if (!swatches.isMissing(value)) return undefined;
      return {
        value,
        label: "missing",
        noun: "a missing swatch",
        sentence: ({ show, setter }) =>
          `The colour is not ${show(name, value)}: ${setter(name)} asks for that swatch, but this document does not have it.`,
        remedy: ({ whereToChange }) => `Add the swatch, or choose another ${whereToChange(name)}.`,
      };
    },
  };
}
