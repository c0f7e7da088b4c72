import { decodeXML } from "entities";
import type { Style } from "../../../cascade/style.ts";
import type { Package } from "../../../container/package.ts";
import { wholeText } from "../../../container/package-editor.ts";
import type { Tie } from "../../editing.ts";
import { NAMED_WITHOUT_TEXT, textlessReferences } from "../../textless-references.ts";
import type { WordDocument } from "../document.ts";
import { isBuiltIn } from "../read/built-in-styles.ts";

/** A field's code may be cut into many runs, so the codes of a part are joined, with a line end where one starts. */
const FIELD_CODE = /instrText\b[^>]*>([^<]+)|:instr="([^"]*)"|fldCharType="begin"/g;
const CONTENTS_STYLES = /\\t\s*(?:"([^"]*)"|(\S+))/g;
const REFERRED_STYLE = /STYLEREF\s+(?:"([^"]*)"|(\S+))/gi;
const APPLIED_STYLE = /:(?:r|p|tbl)Style\s+\w+:val\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
/** It repeats a text box for older programs, and is edited along with it. */
const FALLBACK = /<mc:Fallback\b[^>/]*>.*?<\/mc:Fallback>/gs;
/** Word's own styles that it never applies by itself, as it does Hyperlink or Footer. */
const FOR_ANY_TEXT =
  /^(strong|(subtle |intense )?emphasis|(intense )?quote|body text.*|block text|no spacing|normal indent)$/i;

/** What the text's parts say of styles, besides applying them to text. */
export interface Mentions {
  /** In lower case, the names of the styles that these fields collect text by. */
  contents: Set<string>;
  references: Set<string>;
  /** The ids of those that something without text has. */
  textless: Set<string>;
}

function countApplied(texts: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of texts)
    for (const [, double, single] of text.replace(FALLBACK, "").matchAll(APPLIED_STYLE)) {
      const raw = double ?? single ?? "";
      const id = raw.includes("&") ? decodeXML(raw) : raw;
      counts.set(id, (counts.get(id) ?? 0) + 1);
    }
  return counts;
}

export function mentionsIn({ content }: WordDocument, container: Package): Mentions {
  const texts = [...new Set(content.stories.map(({ part }) => part))]
    .flatMap((path) => container.get(path) ?? [])
    .map(wholeText);
  const codes = texts.flatMap((text) => {
    const pieces = [...text.matchAll(FIELD_CODE)];
    return decodeXML(pieces.map(([, piece, whole = ""]) => piece ?? `\n${whole}`).join("")).split("\n");
  });
  const argumentsOf = (field: RegExp, pattern: RegExp): string[] =>
    codes
      .filter((code) => field.test(code))
      .flatMap((code) => [...code.matchAll(pattern)].map(([, quoted, bare]) => (quoted ?? bare ?? "").toLowerCase()));
  return {
    contents: new Set(
      argumentsOf(/^\s*TOC\b/i, CONTENTS_STYLES).flatMap((list) => list.split(/[,;]/).map((name) => name.trim())),
    ),
    references: new Set(argumentsOf(/STYLEREF/i, REFERRED_STYLE)),
    textless: new Set(textlessReferences(content, countApplied(texts))),
  };
}

export function tiesOf(style: Style, { definitions }: WordDocument, mentions: Mentions): Tie[] {
  const { sheet, numbering, settings } = definitions;
  const { id, kind, name, origin } = style;
  if (!origin) return [];
  const names = [name, sheet.writtenNames.get(id) ?? name].map((each) => each.toLowerCase());
  const isTwin = (other: Style): boolean => other.links.some(({ label, to }) => label === "linked style" && to === id);
  const ties: (Tie | false)[] = [
    /^heading [1-9]$/i.test(name) && {
      reason: "contents, cross-references and the navigation pane go by Word’s headings",
      bindsText: true,
      bindsName: true,
    },
    /^(toc|index) [1-9]$|^table of (figures|authorities)$/i.test(name) && {
      reason: "Word applies it again whenever it updates a table of contents or an index",
      bindsText: true,
      bindsName: true,
    },
    names.some((each) => mentions.contents.has(each)) && {
      reason: "the table of contents lists its text",
      bindsText: true,
      bindsName: true,
    },
    names.some((each) => mentions.references.has(each)) && {
      reason: "a STYLEREF field, such as a running head, takes its text",
      bindsText: true,
      bindsName: true,
    },
    isBuiltIn(name) && {
      reason: "it is one of Word’s own styles",
      bindsName: true,
      admitsText: FOR_ANY_TEXT.test(name),
    },
    numbering.styles.includes(id) && { reason: "a list is tied to it", bindsText: kind === "paragraph" },
    (settings.styles.includes(id) || sheet.defaults.get(kind) === id) && {
      reason: "it is one of the document’s defaults",
    },
    sheet.styles.some(isTwin) && { reason: "it is one half of a linked style", admitsText: kind === "paragraph" },
    sheet.namesakes.some((group) => group.some((each) => each.id === id)) && {
      reason: "another style has its name, and Word takes them as one",
      bindsName: true,
    },
    mentions.textless.has(id) && NAMED_WITHOUT_TEXT,
  ];
  return ties.filter((tie) => tie !== false);
}
