import type { ListEntry, ListField, ListForm, ParsedList, Vocabulary } from "../../../cascade/vocabulary.ts";
import { CHARACTER, NOTHING } from "../kinds.ts";
import { type Entry, entriesOf, GREP_STYLES, LINE_STYLES, NESTED_STYLES } from "../read/lists.ts";
import type { StyleSheet } from "../read/style-sheet.ts";
import { TAB_LIST } from "./list-words.ts";
import { keywordsOf } from "./terms.ts";

const STYLE = "AppliedCharacterStyle";
/** The choice of delimiter under which characters are typed. */
const TYPED = "typed";
const MOST_REPETITIONS = 999;

type Lengths = Pick<Vocabulary, "show" | "parse" | "whyRefused">;

/** One kind of list. `write` gives an entry as the file has it, or a sentence on its fault. */
interface ListKind extends Omit<ListForm, "entries"> {
  read?(entry: Entry): Entry;
  write(entry: ListEntry, index: number): Promise<Entry | string> | Entry | string;
}

const choicesOf = (set: string): NonNullable<ListField["choices"]> =>
  keywordsOf(set).map(({ value, words }) => ({ value, label: words[0] }));

const isCount = (typed = ""): boolean => /^\s*\d+\s*$/.test(typed) && +typed >= 1 && +typed <= MOST_REPETITIONS;
const COUNT_FAULT = `The count is a whole number from 1 to ${MOST_REPETITIONS}.`;

function grepKind(style: ListField): ListKind {
  return {
    noun: "GREP style",
    order: "Where two match the same text, the lower one wins.",
    fields: [style, { id: "GrepExpression", label: "Pattern", code: true }],
    blank: { GrepExpression: "" },
    async write(entry) {
      if (!entry.GrepExpression) return "Type a pattern, such as \\d+ for digits.";
      const { translate } = await import("../resolve/grep/translate.ts");
      const result = translate(entry.GrepExpression);
      // A valid pattern that can't be worked out here is let through, and gets its finding.
      return "code" in result && result.code === "invalid-grep"
        ? `The pattern is not valid: ${result.message}.`
        : entry;
    },
  };
}

function nestedKind(style: ListField): ListKind {
  const delimiters = choicesOf("Delimiter");
  const hiddenBy = (...values: string[]): ListField["hiddenBy"] => ({ field: "Delimiter", values });
  const named = delimiters.map(({ value }) => value);
  return {
    noun: "nested style",
    order: "Each starts where the one above it ends.",
    fields: [
      { ...style, hiddenBy: hiddenBy("Repeat") },
      { id: "Inclusive", label: "Extent", choices: choicesOf("Extent"), hiddenBy: hiddenBy("Repeat", "Dropcap") },
      { id: "Repetition", label: "Count", hiddenBy: hiddenBy("Dropcap") },
      { id: "Delimiter", label: "Delimiter", choices: [...delimiters, { value: TYPED, label: "of the characters…" }] },
      { id: "DelimiterCharacters", label: "Characters", code: true, hiddenBy: hiddenBy(...named) },
    ],
    blank: { Inclusive: "true", Repetition: "1", Delimiter: "AnyWord" },
    read: ({ Delimiter = "", DelimiterCharacters = Delimiter, ...rest }) =>
      named.includes(Delimiter) ? { ...rest, Delimiter } : { ...rest, Delimiter: TYPED, DelimiterCharacters },
    write({ Delimiter, DelimiterCharacters, Repetition, ...rest }, index) {
      if (Delimiter === "Dropcap") return { ...rest, Delimiter, Repetition: "1" };
      if (!isCount(Repetition)) return COUNT_FAULT;
      if (Delimiter === "Repeat" && Number(Repetition) > index) return "It repeats more styles than stand above it.";
      const entry = { ...rest, Repetition: String(Number(Repetition)) };
      if (Delimiter !== TYPED) return { ...entry, Delimiter };
      return DelimiterCharacters ? { ...entry, DelimiterCharacters } : "Type the characters at which the style ends.";
    },
  };
}

function lineKind(style: ListField): ListKind {
  return {
    noun: "line style",
    order: "Each starts on the line after the one above it.",
    fields: [style, { id: "LineCount", label: "Lines" }],
    blank: { LineCount: "1", RepeatLast: "-1" },
    write: (entry) =>
      isCount(entry.LineCount) ? { ...entry, LineCount: String(Number(entry.LineCount)) } : COUNT_FAULT,
  };
}

function tabKind({ show, parse, whyRefused }: Lengths): ListKind {
  // A tab's position has the unit and the range of an indent.
  const like = "LeftIndent";
  return {
    noun: "tab stop",
    fields: [
      { id: "Alignment", label: "Alignment", choices: choicesOf("TabAlignment") },
      { id: "TypedPosition", label: "Position" },
      { id: "Leader", label: "Leader" },
    ],
    blank: { Alignment: "LeftAlign", AlignmentCharacter: ".", Leader: "", TypedPosition: "" },
    read: (entry) => ({ ...entry, TypedPosition: show(like, entry.Position ?? "0").text }),
    write({ TypedPosition = "", Position: former, ...rest }) {
      // What is shown is rounded, so a position that was not touched keeps its digits.
      const Position = former && show(like, former).text === TypedPosition ? former : parse(like, TypedPosition);
      return Position ? { ...rest, Position } : `That is no position. ${whyRefused(like, TypedPosition)}`;
    },
  };
}

/** The forms in which lists of GREP, nested and line styles, and of tab stops, are edited. */
export function createListForms(
  styles: StyleSheet,
  lengths: Lengths,
): Required<Pick<Vocabulary, "listForm" | "parseList">> {
  function kindOf(name: string, choices: ListField["choices"] = []): ListKind | undefined {
    const style = { id: STYLE, label: "Style to apply", choices };
    if (name === GREP_STYLES) return grepKind(style);
    if (name === NESTED_STYLES) return nestedKind(style);
    if (name === LINE_STYLES) return lineKind(style);
    return name === TAB_LIST ? tabKind(lengths) : undefined;
  }

  function idOf({ [STYLE]: reference = NOTHING }: Entry): string {
    if (reference === NOTHING) return styles.rootOf(CHARACTER).style.id;
    return styles.find(CHARACTER, reference)?.style.id ?? reference;
  }

  function labelOf(id: string): string {
    const { name = `${styles.nameOf(id)} (missing)`, group } = styles.get(id)?.style ?? {};
    return group ? `${name} (${group})` : name;
  }

  return {
    listForm(name, value) {
      if (!kindOf(name)) return undefined;
      const entries = entriesOf(value);
      const declared = styles.all.filter(({ kind }) => kind === CHARACTER);
      const ids = new Set([...declared.map(({ style }) => style.id), ...entries.map(idOf)]);
      const choices = [...ids].map((id) => ({ value: id, label: labelOf(id) }));
      const { read = (entry: Entry): Entry => entry, write: _, ...form } = kindOf(name, choices) as ListKind;
      const styled = (id: string): Entry => (name === TAB_LIST ? {} : { [STYLE]: id });
      const firstStyle = (declared.find(({ isRoot }) => !isRoot) ?? styles.rootOf(CHARACTER)).style.id;
      return {
        ...form,
        blank: { ...form.blank, ...styled(firstStyle) } as ListEntry,
        entries: entries.map((entry) => ({ ...form.blank, ...read(entry), ...styled(idOf(entry)) }) as ListEntry),
      };
    },

    async parseList(name, entries): Promise<ParsedList> {
      const kind = kindOf(name) as ListKind;
      const written = await Promise.all(entries.map(kind.write));
      const faults = written.flatMap((fault, index) => (typeof fault === "string" ? { index, fault } : []));
      if (faults.length > 0) return { faults };
      const list = written as Entry[];
      if (name === TAB_LIST) list.sort((a, b) => Number(a.Position) - Number(b.Position));
      // Fields in the order that the reader gives them, so that equal lists are equal strings.
      return { value: JSON.stringify(list, [...new Set(list.flatMap(Object.keys))].sort()) };
    },
  };
}
