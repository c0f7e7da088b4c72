import { fold } from "../../../cascade/stack.ts";
import type { PropertyRegistration } from "../read/sheet/sheet.ts";
import { schemeOf } from "../vocabulary/colours.ts";
import { BODY_COLOUR, matchesSyntax } from "../vocabulary/grammar.ts";
import { DEFAULT_FLOW, type Flow } from "../vocabulary/logical.ts";
import { pixelsOf, pixelText, UNKNOWN_UNIT, type Viewport } from "../vocabulary/numbers.ts";
import { initialValue, isCustom, isInherited } from "../vocabulary/properties.ts";
import { splitShorthand } from "../vocabulary/shorthands.ts";
import { CSS_WIDE_KEYWORD, faultOf, hasSubstitution } from "../vocabulary/validity.ts";
import type { Longhand } from "./longhands.ts";
import { canRevertTo } from "./rank.ts";
import type { RuleLayer } from "./rule-layers.ts";
import { adjusted } from "./values/adjust.ts";
import { computeValue } from "./values/compute.ts";
import type { ComputeContext } from "./values/context.ts";
import { type FontSize, fontSizeOf, INITIAL_FONT_SIZE, legibleSize } from "./values/font-size.ts";
import { substitute, UNKNOWN_FUNCTION } from "./values/variables.ts";

export interface ComputedValue {
  /** Undefined for a variable that has no value. */
  text: string | undefined;
  /** Why `text` is not the computed value, as a clause. */
  unknown?: string;
}

/** What the cascade gives one property, before any arithmetic. */
export interface CascadedValue {
  from: "declaration" | "parent" | "initial";
  /** The declaration that counts: the winner, or the one that `revert` goes back to. */
  layer?: RuleLayer;
  /** With its variables filled in. */
  text?: string;
  /** Its variables made it invalid. */
  invalid?: boolean;
  unknown?: string;
}

export interface PageEnvironment {
  viewport: Viewport;
  /** From the page's `meta` element. It holds wherever `color-scheme` is `normal`. */
  colourScheme: string;
  registrations: Map<string, PropertyRegistration>;
}

export interface ElementName {
  /** "p.lead", "p.lead::before". */
  label: string;
  /** The element's name, or "::before". */
  name: string;
}

const LONGEST_VARIABLE_CHAIN = 200;

/** The values of all elements that have the same rules and the same ancestors' rules. Worked out on demand. */
export class ElementStyle {
  readonly element: ElementName;
  readonly parent: ElementStyle | undefined;
  readonly root: ElementStyle;
  /** The style of the root's child that holds this element: `body`, as a rule. */
  private readonly body: ElementStyle;
  /** Strongest first. */
  readonly layers: RuleLayer[];
  readonly environment: PageEnvironment;
  readonly flow: Flow;
  /** A what-if has edited one of its rules, or of its ancestors'. */
  readonly edited: boolean;
  private readonly values = new Map<string, ComputedValue>();
  private readonly inProgress: string[] = [];
  private circular: Set<string> | undefined;
  private size = INITIAL_FONT_SIZE;

  constructor(
    element: ElementName,
    parent: ElementStyle | undefined,
    layers: RuleLayer[],
    environment: PageEnvironment,
    flow = DEFAULT_FLOW,
  ) {
    this.element = element;
    this.parent = parent;
    this.root = parent?.root ?? this;
    this.body = parent?.parent ? parent.body : this;
    this.layers = layers;
    this.environment = environment;
    this.flow = flow;
    this.edited = parent?.edited === true || layers.some(({ edited }) => edited);
  }

  /** Whether any of its own rules or attributes has the property, in force or not. */
  declares(name: string): boolean {
    for (const layer of this.layers) if (layer.longhand(name)) return true;
    return false;
  }

  inherits(name: string): boolean {
    return this.environment.registrations.get(name)?.inherits ?? isInherited(name);
  }

  initial(name: string): string | undefined {
    return initialValue(name) ?? this.environment.registrations.get(name)?.initial;
  }

  text(name: string): string {
    return this.computed(name).text ?? "";
  }

  computed(name: string): ComputedValue {
    const known = this.values.get(name);
    if (known) return known;
    const loop = this.inProgress.indexOf(name);
    if (loop >= 0) {
      this.circular = new Set([...(this.circular ?? []), ...this.inProgress.slice(loop)]);
      return { text: undefined };
    }
    if (this.inProgress.length > LONGEST_VARIABLE_CHAIN)
      return { text: "", unknown: "its variables refer to each other over 200 deep" };
    this.inProgress.push(name);
    const found = this.compute(name, this.cascaded(name));
    const text = found.text && (adjusted(this, name, found.text)?.text ?? found.text);
    const computed = text === found.text ? found : { ...found, text };
    this.inProgress.pop();
    this.values.set(name, computed);
    return computed;
  }

  /** `computed`, with the ancestors done first from the top, so that a deep page is no deep recursion. */
  computedFromRoot(name: string): ComputedValue {
    const known = this.values.get(name);
    if (known) return known;
    const waiting: ElementStyle[] = [];
    for (let style: ElementStyle | undefined = this; style && !style.values.has(name); style = style.parent)
      waiting.push(style);
    for (const style of waiting.reverse()) style.computed(name);
    return this.computed(name);
  }

  inherited(name: string): ComputedValue {
    return this.parent?.computedFromRoot(name) ?? this.compute(name, { from: "initial" });
  }

  cascaded(name: string): CascadedValue {
    const unset = this.inherits(name) && this.parent ? "parent" : "initial";
    if (!this.declares(name)) return { from: unset };
    let reverting: { layer: RuleLayer; byLayer: boolean } | undefined;
    for (const declaration of fold(this, name).declarations) {
      const layer = declaration.layer as RuleLayer;
      if (declaration.state === "inactive") continue;
      if (reverting && !canRevertTo(layer.rank, reverting.layer.rank, reverting.byLayer)) continue;
      const { text, unknown } = this.filledIn(layer.longhand(name) as Longhand);
      if (text === undefined)
        return {
          from: isCustom(name) && !this.environment.registrations.has(name) ? "initial" : unset,
          layer,
          invalid: true,
        };
      const keyword = CSS_WIDE_KEYWORD.test(text) ? text.toLowerCase() : undefined;
      if (keyword === undefined) return { from: "declaration", layer, text, unknown };
      if (keyword === "unset") return { from: unset, layer };
      if (!keyword.startsWith("revert"))
        return { from: keyword === "inherit" && this.parent ? "parent" : "initial", layer };
      reverting = { layer, byLayer: keyword === "revert-layer" };
    }
    return { from: unset };
  }

  /** The text is undefined where the variables make the declaration invalid. */
  private filledIn({ name, value, unsplit }: Longhand): ComputedValue {
    let unknown: string | undefined;
    let text: string | undefined = value;
    if (hasSubstitution(value)) {
      text = substitute(value, (variable) => {
        const computed = this.computed(variable);
        unknown ??= computed.unknown;
        return computed.text;
      });
      if (text === undefined || this.circular?.has(name)) return { text: undefined };
      if (unknown) return { text, unknown };
      if (faultOf(unsplit?.shorthand ?? name, text)) return { text: undefined };
    }
    const syntax = this.environment.registrations.get(name)?.syntax ?? "*";
    if (CSS_WIDE_KEYWORD.test(text)) return { text };
    if (syntax !== "*" && !matchesSyntax(syntax, text)) return { text: undefined };
    const unknownFunction = isCustom(name) ? undefined : UNKNOWN_FUNCTION.exec(text)?.[1];
    if (unknownFunction) return { text, unknown: `${unknownFunction}() is not worked out` };
    const own = unsplit ? splitShorthand(unsplit.shorthand, text)?.get(unsplit.longhand) : text;
    return own === undefined
      ? { text, unknown: `this form of ${unsplit?.shorthand} is not split into its parts` }
      : { text: own };
  }

  private compute(name: string, cascaded: CascadedValue): ComputedValue {
    if (name === "font-size") return this.computeFontSize(cascaded);
    if (cascaded.from === "parent") return this.inherited(name);
    if (cascaded.text === BODY_COLOUR && this.body !== this) return this.body.computed(name);
    const specified = cascaded.text ?? this.initial(name);
    const grammar = isCustom(name) ? this.environment.registrations.get(name)?.syntax : name;
    if (specified === undefined || cascaded.unknown || !grammar || grammar === "*")
      return { text: specified, unknown: cascaded.unknown };
    const text = computeValue(grammar, specified, this.context(name));
    if (text === undefined) return { text: specified, unknown: "the colour is up to the reader’s system" };
    const unit = text.includes('"') ? undefined : (UNKNOWN_UNIT.exec(text) ?? /\d(r?em|r?lh)\b/.exec(text))?.[1];
    return unit ? { text, unknown: `the unit ${unit} hangs on a font’s measurements or on layout` } : { text };
  }

  private computeFontSize({ from, text, unknown }: CascadedValue): ComputedValue {
    const value = from === "parent" ? undefined : (text ?? "medium");
    if (this.parent) this.inherited("font-size");
    const monospace = this.text("font-family") === "monospace";
    this.size = fontSizeOf(value, monospace, this.parent?.size ?? INITIAL_FONT_SIZE, this.context("font-size"));
    if (this.size.pixels !== undefined) return { text: pixelText(this.size.pixels) };
    return {
      text: value ?? this.parent?.text("font-size"),
      unknown: unknown ?? "it hangs on a font’s measurements or on layout",
    };
  }

  fontSize(): FontSize {
    this.computed("font-size");
    return this.size;
  }

  /** Undefined for `normal`, which is up to the font. */
  lineHeight(): number | undefined {
    const [text, pixels] = [this.text("line-height"), legibleSize(this.fontSize())];
    return pixelsOf(text) ?? (pixels === undefined || Number.isNaN(Number(text)) ? undefined : Number(text) * pixels);
  }

  /** A font's size is measured against the parent's font, and all else against the element's own. */
  private context(name: string): ComputeContext {
    const sizing = name === "font-size";
    const sizeOf = (style: ElementStyle | undefined): number | undefined =>
      (style && !(sizing && style === this) ? style.fontSize() : INITIAL_FONT_SIZE).pixels;
    const leadingOf = (style: ElementStyle | undefined): number | undefined =>
      style === this && (sizing || name === "line-height") ? undefined : style?.lineHeight();
    return {
      viewport: this.environment.viewport,
      relative: (unit) => {
        if (unit === "em" || (unit === "%" && (sizing || name === "line-height")))
          return sizeOf(sizing ? this.parent : this);
        if (unit === "rem") return sizeOf(this.root);
        if (unit === "lh") return leadingOf(sizing || name === "line-height" ? this.parent : this);
        return unit === "rlh" ? leadingOf(this.root) : undefined;
      },
      scheme: () => {
        const own = this.text("color-scheme");
        return schemeOf(own === "normal" ? this.environment.colourScheme : own);
      },
      inherited: (other = name) => this.inherited(other).text ?? "",
    };
  }
}
