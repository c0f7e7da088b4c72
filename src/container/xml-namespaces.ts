import type { Ahead, Attributes, XmlHandler } from "./xml.ts";

/** The prefix that readers expect for each namespace. The first is the one that most elements have. */
export type Prefixes = ReadonlyMap<string, string>;

/** The file's prefixes that differ from the expected ones. The default namespace's is "". */
type Renames = ReadonlyMap<string, string>;

const NO_RENAMES: Renames = new Map();

function renamed(name: string, renames: Renames): string {
  const colon = name.indexOf(":");
  const prefix = renames.get(colon < 0 ? "" : name.slice(0, colon));
  return prefix === undefined ? name : `${prefix}:${name.slice(colon + 1)}`;
}

function renamedAttributes(attributes: Attributes, renames: Renames): Attributes {
  const result: Record<string, string> = Object.create(null);
  for (const name in attributes)
    result[name.includes(":") ? renamed(name, renames) : name] = attributes[name] as string;
  return result;
}

/**
 * Hands on elements and attributes under the expected prefixes, whichever the file uses. The parser's own
 * namespace mode costs on every element; here declarations are looked at only once a name leaves the main prefix.
 */
export class CanonicalNames implements XmlHandler {
  private readonly handler: XmlHandler;
  private readonly prefixes: Prefixes;
  private readonly expected: Set<string>;
  private readonly mainPrefix: string;
  private readonly mainDeclaration: string;
  private readonly path: Attributes[] = [];
  /** For as many of the open elements as have been looked at. */
  private readonly scopes: Renames[] = [];
  private plain = false;

  constructor(handler: XmlHandler, prefixes: Prefixes) {
    const [main] = prefixes.values();
    this.handler = handler;
    this.prefixes = prefixes;
    this.expected = new Set(prefixes.values());
    this.mainPrefix = `${main}:`;
    this.mainDeclaration = `xmlns:${main}`;
  }

  open(name: string, attributes: Attributes, at: number, ahead?: Ahead): void {
    this.path.push(attributes);
    if (!this.plain || !name.startsWith(this.mainPrefix) || attributes[this.mainDeclaration] !== undefined)
      this.readDeclarations();
    if (this.plain) this.handler.open(name, attributes, at, ahead);
    else this.handler.open(renamed(name, this.renames), renamedAttributes(attributes, this.renames), at);
  }

  close(name: string, ahead?: Ahead): void {
    const own = this.plain ? name : renamed(name, this.renames);
    this.path.pop();
    if (this.scopes.length > this.path.length) {
      this.scopes.pop();
      this.plain = this.renames.size === 0;
    }
    this.handler.close(own, this.plain ? ahead : undefined);
  }

  text(text: string): void {
    this.handler.text(text);
  }

  private get renames(): Renames {
    return this.scopes.at(-1) ?? NO_RENAMES;
  }

  private readDeclarations(): void {
    for (const attributes of this.path.slice(this.scopes.length)) {
      let changed: Map<string, string> | undefined;
      for (const name in attributes) {
        if (name !== "xmlns" && !name.startsWith("xmlns:")) continue;
        const prefix = name.slice("xmlns:".length);
        const wanted = this.prefixes.get(attributes[name] as string) ?? (this.expected.has(prefix) ? "other" : prefix);
        if (wanted === (this.renames.get(prefix) ?? prefix)) continue;
        changed ??= new Map(this.renames);
        if (wanted === prefix) changed.delete(prefix);
        else changed.set(prefix, wanted);
      }
      this.scopes.push(changed ?? this.renames);
    }
    this.plain = this.renames.size === 0;
  }
}
