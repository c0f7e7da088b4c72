import { drawnOf } from "../cascade/stack.ts";
import type { Style } from "../cascade/style.ts";
import {
  type ContentPlace,
  markerAt,
  oneLine,
  type Snippet,
  snippetOf,
  stackAt,
  styleTarget,
} from "../document/places.ts";
import { spellingKey } from "../lib/spelling.ts";
import { counted } from "../lib/wording.ts";
import { shownResult } from "../queries/compare/values.ts";
import { type AttributeName, attributesIn } from "../queries/find/attributes.ts";
import type { Misreading } from "../queries/find/condition.ts";
import { type Found, findByPhrase, hitsOnlyAsSet } from "../queries/find/find.ts";
import { AS_SET, mayBeExplicit } from "../queries/find/phrase.ts";
import { isWholeWords, scanText, type TextHit } from "../queries/find/text.ts";
import { summariseHits } from "../queries/hits/summary.ts";
import { estimatePages } from "./page-questions.ts";
import type { Session } from "./session.ts";

export interface ListedHit extends Snippet {
  /** Among all the hits. */
  index: number;
  /** What it has for the attribute that was asked about, or what it is: "14 pt", "Bullet". */
  detail?: string;
}

export interface HitsView {
  total: number;
  /** "12 runs and 2 cells". */
  summary: string;
  /** The first few. */
  hits: ListedHit[];
  /** There are more to list. */
  more: boolean;
}

/** The phrase taken as words of the text, or as a name. */
export interface SearchView {
  occurrences: HitsView;
  /** The text has it as whole words, and not only within longer ones. */
  wholeWords: boolean;
  /** It has a word such as "is" or "from", so it may be a question even if the text has it. */
  mayBeExplicit: boolean;
  styles: { id: string; name: string; kind: string; group?: string }[];
  attributes: AttributeName[];
}

/** The phrase taken as a question about formatting. */
export type PhraseView =
  | ({
      type: "hits";
      label: string;
      attribute?: string;
      explicit: boolean;
      notes: string[];
      nearest?: string;
    } & HitsView)
  | ({ type: "misreading" } & Misreading)
  | { type: "words" };

const NAMES_SHOWN = 4;

/** Exact matches first, then those that start with it. */
function best<T>(candidates: T[], phrase: string, namesOf: (candidate: T) => string[]): T[] {
  const wanted = spellingKey(phrase);
  const rank = (name: string): number =>
    name === wanted ? 3 : name.startsWith(wanted) ? 2 : Number(name.includes(wanted));
  return candidates
    .map((candidate) => ({ candidate, score: Math.max(...namesOf(candidate).map((name) => rank(spellingKey(name)))) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, NAMES_SHOWN)
    .map(({ candidate }) => candidate);
}

/** Each key that is typed asks again, which ends the search before it. */
async function textMatches(
  { current, redactor }: Session,
  phrase: string,
  most: number,
): Promise<Pick<SearchView, "occurrences" | "wholeWords">> {
  const { content } = current;
  const latest = current.memo(textMatches, () => ({ phrase }));
  latest.phrase = phrase;
  const hits: ListedHit[] = [];
  let [total, wholeWords] = [0, false];
  const found = (hit: TextHit, text: string): void => {
    if (total < most) hits.push({ ...snippetOf(content, hit, redactor), index: total });
    wholeWords ||= isWholeWords(hit, text);
    total += 1;
  };
  await scanText(content, phrase, found, () => latest.phrase !== phrase);
  return { occurrences: { total, summary: counted(total, "hit"), hits, more: total > most }, wholeWords };
}

async function listedHit(
  { current, redactor }: Session,
  place: ContentPlace,
  index: number,
  attribute?: string,
): Promise<ListedHit> {
  const snippet = snippetOf(current.content, place, redactor);
  const marker = place.type === "text" ? await markerAt(current, place) : undefined;
  const stack = await stackAt(current, place);
  const value =
    attribute && drawnOf(stack, attribute) !== undefined && shownResult(current.vocabulary, stack, attribute);
  return {
    ...snippet,
    index,
    text: marker ? `${redactor(oneLine(marker.text))} ${snippet.text}` : snippet.text,
    detail: [marker?.noun, value].filter(Boolean).join(" · "),
  };
}

const holderOf = (place: ContentPlace | undefined): unknown => (place?.type === "text" ? place.paragraph : place?.item);

async function placesView(
  session: Session,
  phrase: string,
  found: Found & { type: "places" },
  most: number,
): Promise<PhraseView> {
  const { current, redactor } = session;
  const { condition, hitList, places, pages, uncertain } = found;
  // A paragraph is listed once, by its first hit.
  const firsts: number[] = [];
  for (let index = 0; index < places.length && firsts.length <= most; index += 1)
    if (holderOf(places[index]) !== holderOf(places[index - 1])) firsts.push(index);
  const onlyAsSet = await hitsOnlyAsSet(current, phrase, condition);
  const unseen = onlyAsSet?.places.length ? summariseHits(current.content, onlyAsSet, redactor).summary : undefined;
  const notes = [
    condition.note,
    uncertain && "Where text flows over several pages, its page is an estimate.",
    unseen && `Left out, as the page shows something else than is set: ${unseen}.`,
  ];
  return {
    type: "hits",
    label: condition.label,
    attribute: condition.attribute,
    explicit: condition.explicit === true,
    notes: notes.flatMap((note) => note || []),
    nearest: unseen && phrase + AS_SET,
    total: places.length,
    summary: [summariseHits(current.content, hitList, redactor).summary, pages].filter(Boolean).join(" · "),
    hits: await Promise.all(
      firsts
        .slice(0, most)
        .map((index) => listedHit(session, places[index] as ContentPlace, index, condition.attribute)),
    ),
    more: firsts.length > most,
  };
}

function stylesView({ document }: Session, styles: Style[], most: number): PhraseView {
  const hits = styles.slice(0, most).map(({ id, name, kind, group }, index) => ({
    index,
    target: styleTarget(id),
    text: name,
    where: group ?? "",
    detail: document.model.kinds.find((each) => each.id === kind)?.noun,
  }));
  const [total, more] = [styles.length, styles.length > most];
  return {
    type: "hits",
    label: "Unused styles",
    explicit: false,
    notes: [],
    total,
    summary: counted(total, "style"),
    hits,
    more,
  };
}

export const FIND_QUESTIONS = {
  /** Quick: it goes by what has been read so far. `inView` are the attributes of the table on screen. */
  async search(session: Session, phrase: string, inView: string[], most = NAMES_SHOWN): Promise<SearchView> {
    const { current } = session;
    const styles = best(current.cascade.graph.styles, phrase, ({ name }) => [name]);
    return {
      ...(await textMatches(session, phrase, most)),
      mayBeExplicit: mayBeExplicit(phrase),
      styles: styles.map(({ id, name, kind, group }) => ({ id, name, kind, group })),
      attributes: best(attributesIn(current, inView), phrase, ({ label, name }) => [label, name]),
    };
  },

  /** Needs the whole document. */
  async phrase(session: Session, phrase: string, most: number): Promise<PhraseView> {
    const current = await session.whole();
    await estimatePages(session);
    const found = await findByPhrase(current, phrase);
    if (found.type === "places") return placesView(session, phrase, found, most);
    return found.type === "styles" ? stylesView(session, found.styles, most) : found;
  },
};
