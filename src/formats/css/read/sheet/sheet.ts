import { isTokenNode } from "@csstools/css-parser-algorithms";
import { isTokenString, isTokenURL } from "@csstools/css-tokenizer";
import {
  type Component,
  componentsOf,
  contentsOf,
  functionName,
  keywordOf,
  textOf,
  withoutSpace,
} from "../../vocabulary/tokens.ts";
import { parseSheet, type RawDeclaration, type RawNode, type RawRule } from "./parse-sheet.ts";
import { parseSelectors, type Selector } from "./selectors.ts";

export type CascadeOrigin = "user-agent" | "user" | "author";

/** An at-rule around other rules. */
export interface GroupRule {
  /** "media", "layer". */
  name: string;
  prelude: string;
  at: number;
  outer: GroupRule | undefined;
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
}

/** An `@property` rule. */
export interface PropertyRegistration {
  syntax: string;
  inherits: boolean;
  initial: string | undefined;
}

/** A rule that has no effect here. */
export interface DroppedRule {
  cause: "selector" | "layer-name" | "late-import" | "at-rule" | "nesting";
  text: string;
  at: number;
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
  rules: Rule[];
  /** In order, with `@layer` statements among them. */
  groups: GroupRule[];
  imports: Import[];
  namespaces: Map<string, string>;
  registrations: Map<string, PropertyRegistration>;
  dropped: DroppedRule[];
  /** The pseudo-elements that its selectors name. */
  pseudoElements: Set<string>;
  webFonts: boolean;
  /** Found when a line is first asked for. */
  lineEnds?: number[];
}

const GROUPS = new Set(["media", "supports", "layer", "container", "scope", "starting-style"]);
/** Valid at-rules that hold no style rules. */
const OTHER_AT_RULES =
  /^(-|(charset|import|namespace|font-.*|keyframes|page|counter-style|property|position-try|view-transition|viewport|function)$)/;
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

function registrationOf({ body = [] }: RawRule): PropertyRegistration | undefined {
  const values = new Map(body.flatMap((node) => (node.type === "declaration" ? [[node.name, node.value]] : [])));
  const [syntax, inherits, initial] = ["syntax", "inherits", "initial-value"].map((name) => values.get(name));
  if (!syntax || !inherits || (initial === undefined && !syntax.includes("*"))) return undefined;
  return { syntax: syntax.slice(1, -1).trim(), inherits: inherits === "true", initial };
}

interface Nesting {
  group: GroupRule | undefined;
  /** Of the style rule around it. */
  selectors: Selector[] | undefined;
  depth: number;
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

  private lacksNamespace(list: string): boolean {
    if (!list.includes("|")) return false;
    const prefixes = list.replace(/"[^"]*"|'[^']*'/g, "").match(/(?<![\w-])[\w-]+(?=\|[^=])/g) ?? [];
    return prefixes.some((prefix) => !this.sheet.namespaces.has(prefix));
  }

  private readRule(raw: RawRule, nesting: Nesting): void {
    const { name, prelude, body = [], at } = raw;
    const depth = nesting.depth + 1;
    if (depth > DEEPEST_NESTING) this.sheet.dropped.push({ cause: "nesting", text: "", at });
    else if (name === undefined) {
      // Within `@scope` any element might be meant; the rule is shown as undecided on those that could be.
      const scoped = nesting.group?.name === "scope" && !nesting.selectors;
      const selectors = parseSelectors(
        scoped ? prelude.replace(/:scope|&|^(?=[>+~])/g, "*") : prelude,
        nesting.selectors,
      );
      if (!selectors || this.lacksNamespace(prelude))
        return void this.sheet.dropped.push({ cause: "selector", text: prelude, at });
      this.pastImports = true;
      this.readBody(body, { ...nesting, selectors, depth }, this.addRule(selectors, nesting.group, at, raw.end));
    } else if (name === "layer" && raw.body && /[\s,]|(^|\.)\d/.test(prelude)) {
      this.sheet.dropped.push({ cause: "layer-name", text: prelude, at });
    } else if (GROUPS.has(name)) {
      const group = { name, prelude, at, outer: nesting.group };
      this.sheet.groups.push(group);
      this.pastImports ||= raw.body !== undefined || this.sheet.imports.length > 0;
      this.readBody(body, { ...nesting, group, depth });
    } else this.readOther(name, raw);
  }

  private readOther(name: string, raw: RawRule): void {
    const { sheet } = this;
    if (name === "import") {
      const found = importOf(raw);
      if (found && this.pastImports) sheet.dropped.push({ cause: "late-import", text: found.href, at: raw.at });
      else if (found) sheet.imports.push(found);
    } else if (!OTHER_AT_RULES.test(name)) sheet.dropped.push({ cause: "at-rule", text: `@${name}`, at: raw.at });
    else this.pastImports ||= name !== "charset";
    if (name === "namespace") {
      const [prefix, url] = withoutSpace(componentsOf(raw.prelude));
      if (url) sheet.namespaces.set(String(prefix), urlOf(url) ?? "");
    }
    const registration = name === "property" && registrationOf(raw);
    if (registration) sheet.registrations.set(raw.prelude, registration);
    sheet.webFonts ||= name === "font-face";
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
    webFonts: false,
  };
  new SheetReader(sheet).readBody(parseSheet(fields.text), { group: undefined, selectors: undefined, depth: 0 });
  return sheet;
}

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
