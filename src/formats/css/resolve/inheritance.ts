import { prepend } from "../../../cascade/chain.ts";
import type { Layer } from "../../../cascade/stack.ts";
import { canonicalName } from "../vocabulary/properties.ts";
import type { ElementStyle } from "./element-style.ts";
import type { RuleLayer } from "./rule-layers.ts";
import { rounded } from "./values/adjust.ts";

export interface AncestorRule {
  style: ElementStyle;
  layer: RuleLayer;
}

const ancestorRules = new WeakMap<ElementStyle, Map<string, AncestorRule | null>>();

/** The nearest element, from `start` up, whose own declaration gives the value that is handed down. */
export function ancestorRuleOf(start: ElementStyle | undefined, name: string): AncestorRule | undefined {
  const passed: ElementStyle[] = [];
  let found: AncestorRule | null | undefined;
  for (let style = start; style && found === undefined; style = style.parent) {
    found = ancestorRules.get(style)?.get(name);
    if (found !== undefined) break;
    passed.push(style);
    const { from, layer } = style.cascaded(name);
    if (from !== "parent") found = layer ? { style, layer } : null;
  }
  for (const style of passed)
    ancestorRules.set(style, (ancestorRules.get(style) ?? new Map()).set(name, found ?? null));
  return found ?? undefined;
}

const declaredNames = new WeakMap<ElementStyle, Set<string>>();

/** The inherited properties that an element declares itself. */
function namesDeclaredBy(style: ElementStyle): Set<string> {
  const names =
    declaredNames.get(style) ??
    new Set(
      style.layers.flatMap(({ chain }) =>
        [...(chain.first?.block.values.keys() ?? [])].filter((name) => style.inherits(name)),
      ),
    );
  declaredNames.set(style, names);
  return names;
}

/** `font` resets a dozen properties that it does not mention. They would be a row each on every descendant. */
function isOnlyReset(style: ElementStyle, name: string): boolean {
  return style.layers.every((layer) => {
    const longhand = layer.longhand(name);
    return !longhand || (longhand.declaration.name !== name && longhand.value === style.initial(name));
  });
}

function inheritedLayer(parent: ElementStyle, ancestor: ElementStyle): Layer {
  const names = namesDeclaredBy(ancestor);
  const get = (asked: string): string | undefined => {
    const name = canonicalName(asked);
    if (!(ancestor.parent ? names.has(name) : parent.inherits(name))) return undefined;
    if ((ancestorRuleOf(parent, name)?.style ?? parent.root) !== ancestor) return undefined;
    const { text } = parent.computedFromRoot(name);
    return text && rounded(text);
  };
  const keys = (): string[] => [...names].filter((name) => !isOnlyReset(ancestor, name));
  const block = { source: null, label: ancestor.element.label, values: { get, keys } };
  return { id: "inherited", kind: "rule", caption: "inherited from", chain: prepend(block) };
}

const layersByParent = new WeakMap<ElementStyle, Layer[]>();

/**
 * What an element hands its children, in a column for each ancestor that a value comes from, nearest first.
 * The root's column also has the initial values that nothing changed on the way.
 */
export function inheritedLayers(parent: ElementStyle): Layer[] {
  const known = layersByParent.get(parent);
  if (known) return known;
  const layers: Layer[] = [];
  for (let ancestor: ElementStyle | undefined = parent; ancestor; ancestor = ancestor.parent)
    if (!ancestor.parent || namesDeclaredBy(ancestor).size > 0) layers.push(inheritedLayer(parent, ancestor));
  layersByParent.set(parent, layers);
  return layers;
}
