import { prepend } from "../../../cascade/chain.ts";
import type { Layer, Stack } from "../../../cascade/stack.ts";
import { HEADLINE } from "../vocabulary/vocabulary.ts";
import type { ElementStyle } from "./element-style.ts";
import { explain } from "./explain.ts";
import { inheritedLayers } from "./inheritance.ts";
import { cascadedName } from "./rule-layers.ts";

/** Any longhand can be asked for; these are listed even where no rule sets them. */
const ALWAYS_LISTED = [...HEADLINE, "display", "text-align", "background-color", "width", "height"];

function initialLayer(style: ElementStyle): Layer {
  const values = { get: (name: string) => style.initial(cascadedName(name, style.flow)), keys: () => ALWAYS_LISTED };
  return {
    id: "initial",
    kind: "default",
    caption: "last resort",
    chain: prepend({ source: null, label: "Initial value", baseline: true, values }),
  };
}

function whyHidden(start: ElementStyle): string | undefined {
  for (let style: ElementStyle | undefined = start; style; style = style.parent)
    if (style.text("display") === "none") return `It is not shown: ${style.element.label} has display: none.`;
  return undefined;
}

export function stackOf(style: ElementStyle, notes: string[]): Stack {
  const { parent } = style;
  return {
    layers: [...style.layers, ...(parent ? inheritedLayers(parent) : []), initialLayer(style)],
    refine: (row) => explain(row, style),
    get notes(): string[] {
      const animated = style.text("animation-name") !== "none";
      return animated ? [...notes, "It is animated. The values are those without the animation."] : notes;
    },
    get hidden(): string | undefined {
      return whyHidden(style);
    },
  };
}
