import { isTokenNode } from "@csstools/css-parser-algorithms";
import { isTokenString, isTokenURL } from "@csstools/css-tokenizer";
import { familiesIn } from "../../vocabulary/resources.ts";
import {
  type Component,
  componentsOf,
  contentsOf,
  functionName,
  keywordOf,
  textOf,
  withoutSpace,
} from "../../vocabulary/tokens.ts";
import { readSelectors, withSlip } from "./meant-selectors.ts";
import { parseSheet, type RawDeclaration, type RawNode, type RawRule } from "./parse-sheet.ts";
import type { Selector } from "./selectors.ts";
import { afterStatement, badLayerName, meantPrelude, type SyntaxSlip, unclosed, unknownAtRule } from "./slips.ts";

export type CascadeOrigin = "user-agent" | "user" | "author";

/** An at-rule around other rules. */
export interface GroupRule {
  /** "media", "layer". */
  name: string;
  prelude: string;
  at: number;
  outer: GroupRule | undefined;
  /** The sheet ends before its `}`. */
  unclosed?: boolean;
}

export interface Rule {
  sheet: Sheet;
  selectors: Selector[];
  declarations: RawDeclaration[];
  group: GroupRule | undefined;
  /** Offsets in the sheet's text. They also give the order of its rules. */
  at: number;
  end: number;
}

export interface Import {
  href: string;
  at: number;
  /** Empty for a layer with no name. */
  layer?: string;
  supports?: string;
  media: string;
  /** It comes after other rules, where a browser ignores it. */
  late?: boolean;
}

/** An `@property` rule. */
export interface PropertyRegistration {
  syntax: string;
  inherits: boolean;
  initial: string | undefined;
}

/** A rule that has no effect here, or not the one that was meant. */
export interface DroppedRule {
  cause: "selector" | "layer-name" | "late-import" | "at-rule" | "nesting" | "unclosed";
  text: string;
  at: number;
  /** The mistake, where it could be made out. */
  slip?: SyntaxSlip;
}

export interface SheetFields {
  id: string;
  /** In the graph: "site.css", "index.html <style>". */
  name: string;
  /** The file that holds it. */
  path: string;
  origin: CascadeOrigin;
  text: string;
  /** The line of that file on which it starts. */
  firstLine: number;
}

export interface Sheet extends SheetFields {
  /** With those that a browser drops, if it can be told which elements they were meant for. */
  rules: Rule[];
  /** In order, with `@layer` statements among them. */
  groups: GroupRule[];
  imports: Import[];
  namespaces: Map<string, string>;
  registrations: Map<string, PropertyRegistration>;
  dropped: DroppedRule[];
  /** The pseudo-elements that its selectors name. */
  pseudoElements: Set<string>;
  /** The families of its `@font-face` rules. */
  webFonts: string[];
  /** Found when a line is first asked for. */
  lineEnds?: number[];
}

const GROUPS = new Set(["media", "supports", "layer", "container", "scope", "starting-style"]);
/** Valid at-rules that hold no style rules. */
const OTHER_AT_RULES =
  /^(-|(charset|import|namespace|font-.*|keyframes|page|counter-style|property|position-try|view-transition|viewport|function)$)/;
/** At-rules that end in a semicolon. With a block, they have run into the next rule. */
const STATEMENTS = new Set(["import", "charset", "namespace"]);
const DEEPEST_NESTING = 64;

function urlOf(node: Component | undefined): string | undefined {
  if (functionName(node) === "url") return urlOf(withoutSpace(contentsOf(node))[0]);
  return isTokenNode(node) && (isTokenString(node.value) || isTokenURL(node.value)) ? node.value[4].value : undefined;
}

function importOf({ prelude, at }: RawRule): Import | undefined {
  const nodes = withoutSpace(componentsOf(prelude));
  const href = urlOf(nodes.shift());
  const take = (name: string): string | undefined =>
    (functionName(nodes[0]) ?? keywordOf(nodes[0])) === name ? textOf(contentsOf(nodes.shift())) : undefined;
  const [layer, supports] = [take("layer"), take("supports")];
  return href === undefined ? undefined : { href, at, layer, supports, media: nodes.join(" ") };
}

function descriptorsOf({ body = [] }: RawRule): Map<string, string> {
  return new Map(
    body.flatMap((node) => (node.type === "declaration" && !node.lost ? [[node.name.toLowerCase(), node.value]] : [])),
  );
}

function registrationOf(raw: RawRule): PropertyRegistration | undefined {
  const values = descriptorsOf(raw);
  const [syntax, inherits, initial] = ["syntax", "inherits", "initial-value"].map((name) => values.get(name));
  if (!syntax || !inherits || (initial === undefined && !syntax.includes("*"))) return undefined;
  return { syntax: syntax.slice(1, -1).trim(), inherits: inherits === "true", initial };
}

interface Nesting {
  group: GroupRule | undefined;
  /** Of the style rule around it. */
  selectors: Selector[] | undefined;
  depth: number;
  /** Set inside a block that a browser drops. */
  slip?: SyntaxSlip;
  /** Set inside a block that the sheet never closes. */
  unclosed?: SyntaxSlip;
}

class SheetReader {
  private readonly sheet: Sheet;
  /** Whether a valid rule has been read, after which `@import` is ignored. */
  private pastImports = false;

  constructor(sheet: Sheet) {
    this.sheet = sheet;
  }

  /** Declarations that follow a nested rule count as a later rule with the same selectors. */
  readBody(nodes: RawNode[], nesting: Nesting, first?: Rule): void {
    let rule = first;
    for (const node of nodes) {
      if (node.type === "rule") {
        this.readRule(node, nesting);
        rule = undefined;
      } else if (nesting.selectors) {
        rule ??= this.addRule(nesting.selectors, nesting.group, node.at, node.at);
        rule.declarations.push(node);
      }
    }
  }

  private addRule(selectors: Selector[], group: GroupRule | undefined, at: number, end: number): Rule {
    const rule = { sheet: this.sheet, selectors, declarations: [], group, at, end };
    this.sheet.rules.push(rule);
    for (const { pseudoElement } of selectors) if (pseudoElement) this.sheet.pseudoElements.add(pseudoElement);
    return rule;
  }

  private readRule(raw: RawRule, outer: Nesting): void {
    const { name, prelude, body = [], at } = raw;
    const nesting = { ...outer, depth: outer.depth + 1 };
    if (raw.unclosed && !outer.unclosed && body.some(({ type }) => type === "rule")) {
      const opening = name ? `@${name} ${prelude}` : prelude;
      nesting.unclosed = unclosed(opening);
      this.drop(outer, { cause: "unclosed", text: opening, at });
    }
    if (nesting.depth > DEEPEST_NESTING) this.drop(outer, { cause: "nesting", text: "", at });
    else if (name === undefined) this.readStyleRule(raw, nesting);
    else if (outer.slip) {
      if (GROUPS.has(name)) this.readBody(body, nesting);
    } else if (name === "layer" && raw.body && /[\s,]|(^|\.)\d/.test(prelude)) {
      this.drop(outer, { cause: "layer-name", text: prelude, at });
      this.readBody(body, this.dropping(nesting, badLayerName(prelude)));
    } else if (GROUPS.has(name)) {
      const group = { name, prelude, at, outer: outer.group, unclosed: raw.unclosed };
      this.sheet.groups.push(group);
      this.pastImports ||= raw.body !== undefined || this.sheet.imports.length > 0;
      this.readBody(body, { ...nesting, group });
    } else if (raw.body && STATEMENTS.has(name)) {
      const { text, slip } = afterStatement(name, prelude);
      this.drop(outer, { cause: "selector", text, at, slip });
      this.readStyleRule({ ...raw, prelude: text }, this.dropping(nesting, slip));
    } else if (!OTHER_AT_RULES.test(name)) {
      this.drop(outer, { cause: "at-rule", text: `@${name}`, at });
      this.readBody(body, this.dropping(nesting, unknownAtRule(name)));
    } else this.readOther(name, raw);
  }

  /** What is inside a dropped block is not reported again. */
  private drop(nesting: Nesting, dropped: DroppedRule): void {
    if (!nesting.slip) this.sheet.dropped.push(dropped);
  }

  private dropping(nesting: Nesting, slip: SyntaxSlip): Nesting {
    return { ...nesting, slip, selectors: nesting.selectors && withSlip(nesting.selectors, slip) };
  }

  private readStyleRule({ prelude, body = [], at, end }: RawRule, nesting: Nesting): void {
    const { group, selectors: parents, slip: outerSlip } = nesting;
    // Within `@scope` any element might be meant; the rule is shown as undecided on those that could be.
    const list = group?.name === "scope" && !parents ? prelude.replace(/:scope|&|^(?=[>+~])/g, "*") : prelude;
    const { namespaces } = this.sheet;
    const { applied, meant } = readSelectors(list, { parents, namespaces, unclosed: nesting.unclosed });
    const before = applied.length === 0 ? meantPrelude(prelude) : undefined;
    const slip = meant[0]?.slip ?? before?.slip;
    const start = at + (before?.offset ?? 0);
    if (applied.length === 0 || (slip && slip !== nesting.unclosed))
      this.drop(nesting, {
        cause: "selector",
        text: before?.text || prelude,
        at: start,
        slip: before?.text === "" ? undefined : slip,
      });
    const selectors = outerSlip ? withSlip([...applied, ...meant], outerSlip) : [...applied, ...meant];
    this.pastImports ||= applied.length > 0 && !outerSlip;
    if (selectors.length > 0) {
      const rule = this.addRule(selectors, group, start, end);
      const inner = { ...nesting, selectors: applied.length > 0 ? selectors.slice(0, applied.length) : selectors };
      this.readBody(body, applied.length > 0 || outerSlip ? inner : { ...inner, slip }, rule);
    } else if (before && GROUPS.has(/^@([\w-]+)/.exec(before.text)?.[1]?.toLowerCase() ?? ""))
      this.readBody(body, this.dropping(nesting, outerSlip ?? before.slip));
  }

  private readOther(name: string, raw: RawRule): void {
    const { sheet } = this;
    const found = name === "import" ? importOf(raw) : undefined;
    if (found) sheet.imports.push({ ...found, late: this.pastImports });
    if (found && this.pastImports) sheet.dropped.push({ cause: "late-import", text: found.href, at: raw.at });
    this.pastImports ||= !/^(import$|charset$|-(?!webkit-keyframes))/.test(name);
    if (name === "namespace") {
      const [prefix, url] = withoutSpace(componentsOf(raw.prelude));
      if (url) sheet.namespaces.set(String(prefix), urlOf(url) ?? "");
    }
    const registration = name === "property" && registrationOf(raw);
    if (registration) sheet.registrations.set(raw.prelude, registration);
    if (name === "font-face") sheet.webFonts.push(...familiesIn(descriptorsOf(raw).get("font-family") ?? ""));
  }
}

export function readSheet(fields: SheetFields): Sheet {
  const sheet: Sheet = {
    ...fields,
    rules: [],
    groups: [],
    imports: [],
    namespaces: new Map(),
    registrations: new Map(),
    dropped: [],
    pseudoElements: new Set(),
    webFonts: [],
  };
  new SheetReader(sheet).readBody(parseSheet(fields.text), { group: undefined, selectors: undefined, depth: 0 });
  return sheet;
}

/** The rules that a browser keeps. */
export const keptRules = ({ rules }: Sheet): Rule[] =>
  rules.filter(({ selectors }) => selectors.some(({ slip }) => !slip));

/** "site.css:12". The built-in sheet has no lines worth naming. */
export function fileAndLine(sheet: Sheet, at: number): string {
  if (sheet.origin === "user-agent") return sheet.name;
  sheet.lineEnds ??= Array.from(sheet.text.matchAll(/\r\n?|\n/g), ({ index }) => index);
  let [low, high] = [0, sheet.lineEnds.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sheet.lineEnds[middle] as number) < at) low = middle + 1;
    else high = middle;
  }
  return `${sheet.path}:${sheet.firstLine + low}`;
}
