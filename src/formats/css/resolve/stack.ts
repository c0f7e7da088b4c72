import { prepend } from "../../../cascade/chain.ts";
import type { Layer, Row, Stack } from "../../../cascade/stack.ts";
import { HEADLINE } from "../vocabulary/vocabulary.ts";
import type { ElementStyle } from "./element-style.ts";
import { explain } from "./explain.ts";
import { inheritedLayers } from "./inheritance.ts";
import { cascadedName } from "./rule-layers.ts";
import { asReported } from "./values/adjust.ts";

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

/** Each member is worked out when it is asked for: comparing two stacks needs only `computedValue`. */
export class ElementStack implements Stack {
  private readonly style: ElementStyle;
  private readonly pageNotes: string[];
  private allLayers: Layer[] | undefined;

  constructor(style: ElementStyle, pageNotes: string[]) {
    this.style = style;
    this.pageNotes = pageNotes;
  }

  get layers(): Layer[] {
    const { style } = this;
    this.allLayers ??= [...style.layers, ...(style.parent ? inheritedLayers(style.parent) : []), initialLayer(style)];
    return this.allLayers;
  }

  get notes(): string[] {
    const animated = this.style.text("animation-name") !== "none";
    return [...this.pageNotes, ...(animated ? ["It is animated. The values are those without the animation."] : [])];
  }

  get hidden(): string | undefined {
    return whyHidden(this.style);
  }

  refine(row: Row): void {
    explain(row, this.style);
  }

  /** A property with an initial value always has a row, and `explain` gives that this same value. */
  computedValue(asked: string): string | undefined {
    const { style } = this;
    const name = cascadedName(asked, style.flow);
    if (style.initial(name) === undefined) return undefined;
    const { text, unknown } = style.computed(name);
    return unknown || text === undefined ? undefined : asReported(style, name, text).text;
  }
}
