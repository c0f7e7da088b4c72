import type { HitsView, PhraseView, SearchView } from "../../worker/find-questions.ts";
import type { HitQuery } from "../../worker/views.ts";
import { goToHit, selectStyle, showHits } from "../store/selection.ts";
import { getState, setState } from "../store/store.ts";

export type Option = { label: string; detail?: string; where?: string } & (
  | { choose(): void }
  /** Puts other words into the box. */
  | { retype: string }
  /** Lists more of its group's hits. */
  | { expand: true }
);

export interface OptionGroup {
  title: string;
  summary?: string;
  notes?: string[];
  options: Option[];
}

export interface Found {
  phrase: string;
  search: SearchView;
  /** Undefined until the whole document has been asked. */
  meant: PhraseView | undefined;
}

export const namesInView = (): string[] => getState().provenance?.rows.map(({ name }) => name) ?? [];

function hitOptions({ hits, more }: HitsView, query: HitQuery, label: string, attribute?: string): Option[] {
  const options = hits.map(
    ({ text, where, detail, index }): Option => ({
      label: text,
      where,
      detail,
      choose(): void {
        setState({ hits: { query, label, attribute, index } });
        void goToHit(index);
      },
    }),
  );
  return more ? [...options, { label: "List more…", expand: true }] : options;
}

function phraseGroup(phrase: string, view: PhraseView & { type: "hits" }): OptionGroup {
  const { label, attribute, summary, notes, nearest, total } = view;
  const query = { type: "phrase", phrase } as const;
  const none: Option = { label: "None in the document", choose: () => showHits(query, label, attribute) };
  return {
    title: label,
    summary: total > 0 ? summary : undefined,
    notes,
    options: [
      ...(total > 0 ? hitOptions(view, query, label, attribute) : [none]),
      ...(nearest ? [{ label: nearest, detail: "find those too", retype: nearest }] : []),
    ],
  };
}

function nameGroups({ styles, attributes }: SearchView): OptionGroup[] {
  const nounOf = (kind: string): string | undefined => getState().document?.kinds.find(({ id }) => id === kind)?.noun;
  const find = (phrase: string, label: string, name: string): void => showHits({ type: "phrase", phrase }, label, name);
  const byHand = attributes.slice(0, 1).map(({ name, label }) => ({
    label: `${label} set by hand`,
    choose: () => find(`${name} set by hand`, `${label} set by hand`, name),
  }));
  const rows = attributes.map(({ name, label, group }) => ({
    label,
    detail: group,
    choose: () => (namesInView().includes(name) ? setState({ attribute: name }) : find(`${name} is set`, label, name)),
  }));
  return [
    {
      title: "Styles",
      options: styles.map(({ id, name, kind, group }) => ({
        label: name,
        detail: nounOf(kind),
        where: group,
        choose: () => selectStyle(id),
      })),
    },
    { title: "Attributes", options: [...byHand, ...rows] },
  ];
}

/** Whether the text's own words come first, whatever else the phrase may mean. */
export const isSurelyText = ({ wholeWords, mayBeExplicit }: SearchView): boolean => wholeWords && !mayBeExplicit;

/** The likeliest meaning first: Enter takes the first option. */
export function groupsFor({ phrase, search, meant }: Found): OptionGroup[] {
  const { occurrences, wholeWords, styles } = search;
  const text = {
    title: "In the text",
    summary: occurrences.summary,
    options: hitOptions(occurrences, { type: "text", text: phrase }, `“${phrase}”`),
  };
  const groups = [text, ...nameGroups(search)];
  if (meant?.type === "hits") {
    const isStyle = styles[0]?.name.toLowerCase() === phrase.toLowerCase();
    const isFirst = meant.explicit
      ? meant.total > 0 || !wholeWords
      : !wholeWords && (meant.total > 0 || occurrences.total === 0);
    // A style's name selects the style, which also steps through its text.
    groups.splice(isStyle ? 2 : isFirst ? 0 : 1, 0, phraseGroup(phrase, meant));
  }
  if (meant?.type === "misreading" && meant.nearest && occurrences.total === 0)
    groups.push({ title: "Did you mean", options: [{ label: meant.nearest, retype: meant.nearest }] });
  return groups.filter(({ options }) => options.length > 0);
}

/** Why there is nothing to step through; undefined where there is. */
export function faultOf({ phrase, search, meant }: Found): string | undefined {
  const { occurrences, styles, attributes } = search;
  if (!meant || meant.type === "hits" || occurrences.total + styles.length + attributes.length > 0) return undefined;
  return meant.type === "misreading"
    ? meant.fault
    : `“${phrase}” is not in the text, and Find does not understand it as a name or a question.`;
}
