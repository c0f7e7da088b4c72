import { prepend } from "../../../cascade/chain.ts";
import type { Layer, Stack } from "../../../cascade/stack.ts";
import { HEADLINE } from "../vocabulary.ts";
import { rounded } from "./adjust.ts";
import type { ElementStyle } from "./element-style.ts";
import { explain } from "./explain.ts";
import { cascadedName } from "./rule-layers.ts";

/** Any longhand can be asked for; these are listed even where no rule sets them. */
const ALWAYS_LISTED = [...HEADLINE, "display", "text-align", "background-color", "width", "height"];

const NO_NAMES: ReadonlySet<string> = new Set();
const handedDown = new WeakMap<ElementStyle, ReadonlySet<string>>();

/** The inherited properties that an element or one of its ancestors declares. */
function namesHandedDown(start: ElementStyle | undefined): ReadonlySet<string> {
  const waiting: ElementStyle[] = [];
  let top = start;
  for (; top && !handedDown.has(top); top = top.parent) waiting.push(top);
  let names = (top && handedDown.get(top)) ?? NO_NAMES;
  for (const style of waiting.reverse()) {
    const declared = style.layers.flatMap(({ chain }) => [...(chain.first?.block.values.keys() ?? [])]);
    const added = declared.filter((name) => !names.has(name) && style.inherits(name));
    if (added.length > 0) names = new Set([...names, ...added]);
    handedDown.set(style, names);
  }
  return names;
}

function inheritedLayer(style: ElementStyle, parent: ElementStyle): Layer {
  const get = (asked: string): string | undefined => {
    const name = cascadedName(asked, style.flow);
    const text = style.inherits(name) ? style.inherited(name).text : undefined;
    return text && rounded(text);
  };
  const values = { get, keys: () => namesHandedDown(parent) };
  return {
    id: "inherited",
    tone: "rule",
    caption: "inherited from",
    chain: prepend({ source: null, label: parent.subject.label, values }),
  };
}

function initialLayer(style: ElementStyle): Layer {
  const values = { get: (name: string) => style.initial(cascadedName(name, style.flow)), keys: () => ALWAYS_LISTED };
  return {
    id: "initial",
    tone: "default",
    caption: "last resort",
    chain: prepend({ source: null, label: "Initial value", baseline: true, values }),
  };
}

function whyHidden(start: ElementStyle): string | undefined {
  for (let style: ElementStyle | undefined = start; style; style = style.parent)
    if (style.text("display") === "none") return `It is not shown: ${style.subject.label} has display: none.`;
  return undefined;
}

export function stackOf(style: ElementStyle, notes: string[]): Stack {
  const { parent } = style;
  return {
    layers: [...style.layers, ...(parent ? [inheritedLayer(style, parent)] : []), initialLayer(style)],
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
