export interface Phrase {
  kind: "plain" | "bold" | "code" | "term";
  text: string;
  /** The glossary's entry, on a term. */
  term?: string;
}

const MARKED = /(\*\*.+?\*\*|`.+?`|\{.+?\})/;

/** Reads a lesson's marks: `**bold**`, code in backticks, `{term}` and `{term|other words}`. */
export function phrasesOf(prose: string): Phrase[] {
  return prose.split(MARKED).map((piece, index): Phrase => {
    if (index % 2 === 0) return { kind: "plain", text: piece };
    if (piece.startsWith("*")) return { kind: "bold", text: piece.slice(2, -2) };
    const inner = piece.slice(1, -1);
    if (piece.startsWith("`")) return { kind: "code", text: inner };
    const [term = inner, text = term] = inner.split("|");
    return { kind: "term", text, term };
  });
}
