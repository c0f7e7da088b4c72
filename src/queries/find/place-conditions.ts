import type { Paragraph } from "../../cascade/content.ts";
import type { Role } from "../../cascade/markup.ts";
import { mayBeOnPage, pageNames, whereIs } from "../../document/where.ts";
import { type Candidate, quoted, type Reader, type Reading, type Scope } from "./condition.ts";
import { markerTexts } from "./inventory.ts";
import { finderOf, type TextHit } from "./text.ts";

// Conditions on where something is and what it is, whatever its formatting.

const PAGES = /^(?:on )?(?:pages? |pp?\. ?)(.+)$/i;
const PAGE_NAME = /^(\S*\d\S*|[ivxlc]+)$/i;

/** "page 3", "pages 3–5", "pages 2, 4 and 6". */
export const readPages: Reader = (words, { resolution: { content } }) => {
  const names = pageNames(content);
  const indexOf = (typed: string): number => names.findIndex((name) => name.toLowerCase() === typed.toLowerCase());
  // A page may itself be called "A-1".
  const ranges = PAGES.exec(words)?.[1]
    ?.split(/, ?| and | or /i)
    .map((each) => (indexOf(each) >= 0 ? [each] : each.split(/ ?[-–—] ?| to /i)));
  if (!ranges?.flat().every((end) => indexOf(end) >= 0 || PAGE_NAME.test(end))) return undefined;
  if (names.length === 0) return { fault: "This document does not say which page its text is on." };
  const unknown = ranges.flat().find((end) => indexOf(end) < 0);
  if (unknown !== undefined) {
    const known = names.length === 1 ? `Its only page is ${names[0]}` : `Its pages are ${names[0]} to ${names.at(-1)}`;
    return { fault: `This document has no page ${unknown}. ${known}.` };
  }
  const wanted = ranges.flatMap((ends) =>
    names.slice(Math.min(...ends.map(indexOf)), Math.max(...ends.map(indexOf)) + 1),
  );
  return {
    label: `On page${wanted.length > 1 ? "s" : ""} ${ranges.map((ends) => ends.join("–")).join(", ")}`,
    holds({ place }) {
      const where = whereIs(content, place);
      return wanted.some((name) => mayBeOnPage(where, name));
    },
  };
};

const OFF_PAGE = [
  [/^(on )?(the )?pasteboard$/i, "pasteboard", "On the pasteboard"],
  [/^(on )?(a )?(parent|master) pages?$/i, "parent", "On a parent page"],
] as const;

export const readOffPage: Reader = (words, { resolution: { content } }) => {
  const [, type, label] = OFF_PAGE.find(([pattern]) => pattern.test(words)) ?? [];
  if (!label || content.pages.length === 0) return undefined;
  return { label, holds: ({ place }) => whereIs(content, place).type === type };
};

const hasRole =
  (role: Role) =>
  ({ stackKey }: Candidate): boolean =>
    stackKey.formatting.markup.role === role;

const KINDS: [RegExp, label: string, (candidate: Candidate) => boolean, Role?][] = [
  [/^markers?$|^bullets (and|or) numbers$/i, "Bullets and numbers", hasRole("marker")],
  [/^bullets?$/i, "Bullets", ({ marker }) => marker?.noun === "Bullet"],
  [/^list numbers?$|^numbering$/i, "List numbers", ({ marker }) => marker?.kind === "list" && marker.noun !== "Bullet"],
  [/^(foot|end)?note (numbers?|references?|markers?)$/i, "Numbers of notes", ({ marker }) => marker?.kind === "note"],
  [/^(text|runs?)$/i, "Text", hasRole("run")],
  [/^(frames?|objects?)$/i, "Frames", hasRole("object"), "object"],
  [/^cells?$/i, "Cells", hasRole("cell"), "cell"],
  [/^tables?$/i, "Tables", hasRole("table"), "table"],
];

/** A web page's markers are pseudo-elements, and its tables and cells are elements. */
const ELEMENTS = new Map(
  Object.entries({
    "Bullets and numbers": /^(::marker|li(?![\w-]))/,
    Bullets: /^li(?![\w-])/,
    "List numbers": /^li(?![\w-])/,
    Cells: /^t[dh](?![\w-])/,
    Tables: /^table(?![\w-])/,
  }),
);

/** "bullets", "frames". */
export const readKind: Reader = (words) => {
  const [, label, holds, role] = KINDS.find(([pattern]) => pattern.test(words)) ?? [];
  if (!label || !holds) return undefined;
  const isElement = ({ place }: Candidate): boolean => {
    if (place.type !== "item" || place.item.type !== "element") return false;
    const isNumbered = /^ol(?![\w-])/.test(place.item.parent?.label ?? "");
    if (label === (isNumbered ? "Bullets" : "List numbers")) return false;
    return ELEMENTS.get(label)?.test(place.item.label) === true;
  };
  return {
    label,
    holds: (candidate) => holds(candidate) || isElement(candidate),
    findsItems: (each) => each === role || each === "element",
  };
};

/** Words of the text, in quotation marks. */
export const readQuotedText: Reader = (words, { resolution: { content } }) => {
  const text = /^["“]([^"“”]*\S[^"“”]*)["”]$/.exec(words)?.[1];
  if (text === undefined) return undefined;
  let latest: { paragraph?: Paragraph; hits: TextHit[] } = { hits: [] };
  const find = finderOf(content, text, true, (hit) => latest.hits.push(hit));
  return {
    label: `Has the words ${quoted(text)}`,
    holds({ place, end = 0, marker }) {
      if (place.type !== "text" || marker) return marker?.text === text;
      if (latest.paragraph !== place.paragraph) {
        latest = { paragraph: place.paragraph, hits: [] };
        find(place.paragraph);
      }
      return latest.hits.some(({ offset, length }) => offset < end && offset + length > place.offset);
    },
  };
};

/** A list's number or bullet as it is drawn, which is no part of the text: "2.1". */
export async function readMarkerText(phrase: string, { resolution }: Scope): Promise<Reading> {
  const texts = await markerTexts(resolution);
  const spellings = [phrase, `${phrase}.`, `${phrase})`].filter((text) => texts.has(text));
  if (spellings.length === 0) return undefined;
  return { label: "That bullet or number", holds: ({ marker }) => spellings.includes(marker?.text ?? "") };
}
