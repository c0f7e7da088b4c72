import type { Style } from "../../../cascade/style.ts";
import { capitalised } from "../../../lib/wording.ts";

const BUILT_IN_NAMES = [
  "normal( table| indent| \\(web\\))?|default paragraph font|no (list|spacing)|(heading|toc|index) [1-9]",
  "(toc|toa|index|note) heading|header|footer|caption|title|subtitle|date|salutation|closing|(e-mail )?signature",
  "(footnote|endnote|annotation|comment) (text|reference|subject)|(line|page) number|envelope (address|return)",
  "table of (figures|authorities)|macro( text)?|list( bullet| number| continue)?( [2-5])?|list paragraph",
  "body text( indent| first indent)?( [23])?|(block|plain|balloon|placeholder) text|message header|document map",
  "(followed|smart )?hyperlink|strong|(subtle |intense )?(emphasis|reference)|(intense )?quote|book title",
  "bibliography|revision|(unresolved )?mention|hashtag|smart link|outline list [1-3]",
  "html (acronym|address|cite|code|definition|keyboard|preformatted|sample|typewriter|variable|(top|bottom) of form)",
  "table (grid|simple|classic|colorful|columns|list|3d effects|subtle|web)( [1-8])?|plain table [1-5]",
  "table (contemporary|elegant|professional|theme)|grid table light",
  "((light|medium|dark|colorful) (shading|list|grid)( [1-3])?|(grid|list) table [1-7]( light| dark| colorful)?)( accent [1-6])?",
];
const BUILT_IN = new RegExp(`^(${BUILT_IN_NAMES.join("|")})$`, "i");

/** LibreOffice writes these by itself, used or not. */
const LIBREOFFICE =
  /^(ListLabel \d+|Heading|Index|Text body|(Table|Frame|List) (Contents|Heading)|(Foot|End)note (Characters|anchor)|Numbering Symbols|Bullets|Horizontal Line|Header and Footer|(Visited )?Internet Link|Index Link)$/i;

export function isSuppliedByLibreOffice(name: string): boolean {
  return LIBREOFFICE.test(name);
}

/** Word has these in every document, with its own formatting, whatever the file says. By id. */
const FIXED_STYLES = new Map([
  ["DefaultParagraphFont", { kind: "character", name: "default paragraph font" }],
  ["TableNormal", { kind: "table", name: "normal table" }],
  ["NoList", { kind: "numbering", name: "no list" }],
]);

/** Goes by name, as other languages have other ids. A style that has only its id for a name counts too. */
export function isFixedStyle({ id, kind, name }: Pick<Style, "id" | "kind" | "name">): boolean {
  for (const [fixedId, fixed] of FIXED_STYLES)
    if (fixed.kind === kind) return name.toLowerCase() === fixed.name || (id === fixedId && name === id);
  return false;
}

/** Whether Word supplies this style where a file leaves it out. `defaults` has the kinds with a default style. */
export function isSuppliedByWord(id: string, kind: string, defaults: ReadonlyMap<string, string>): boolean {
  return id === "Normal" ? kind === "paragraph" && !defaults.has(kind) : FIXED_STYLES.get(id)?.kind === kind;
}

export function isBuiltIn(name: string): boolean {
  return BUILT_IN.test(name);
}

/** The file keeps some built-in styles under older names: "heading 1", "annotation text". */
export function shownName(name: string): string {
  if (name !== name.toLowerCase() || !isBuiltIn(name)) return name;
  return name
    .replace("annotation", "comment")
    .replace(/^macro$/, "macro text")
    .replace(/^to[ca]\b/, (word) => word.toUpperCase())
    .replace(/\b(?!of\b)[a-z]+/g, capitalised);
}
