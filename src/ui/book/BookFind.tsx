import { type JSX, useEffect, useRef, useState } from "react";
import { counted } from "../../lib/wording.ts";
import type { BookAnswer } from "../../worker/book/port.ts";
import type { HitsView } from "../../worker/find-questions.ts";
import type { HitQuery } from "../../worker/views.ts";
import { goToHit } from "../store/selection.ts";
import { setState } from "../store/store.ts";
import { openChapter } from "./chapters.ts";
import { LeftOut } from "./LeftOut.tsx";
import { askBook, chaptersOf, useBook, useBookVersion, useContents, useNames } from "./state.ts";
import { faultOf } from "./use-book-answer.ts";

interface Result {
  path: string;
  answer?: BookAnswer<"find">;
  fault?: string;
}

/** One way to take the phrase, in one document. */
interface Meaning extends HitsView {
  path: string;
  label: string;
  query: HitQuery;
  attribute?: string;
}

function meaningsOf(phrase: string, { path, answer }: Result): Meaning[] {
  if (!answer) return [];
  const { search, meant } = answer;
  const asText: Meaning = { ...search.occurrences, path, label: `“${phrase}”`, query: { type: "text", text: phrase } };
  const asQuestion: Meaning[] = meant.type === "hits" ? [{ ...meant, path, query: { type: "phrase", phrase } }] : [];
  return [...asQuestion, asText].filter(({ total }) => total > 0);
}

async function show({ path, query, label, attribute }: Meaning, index: number): Promise<void> {
  if (!(await openChapter(path))) return;
  setState({ hits: { query, label, attribute, index } });
  await goToHit(index);
}

/** The last search, so that coming back for the next hit does not read the book again. */
let latest: { key: string; documents: unknown; results: Result[] } | undefined;

function useResults(phrase: string): Result[] {
  const contents = useContents();
  const key = JSON.stringify([phrase, useBookVersion()]);
  const [, setCount] = useState(0);
  if (latest?.key !== key || latest.documents !== contents.documents)
    latest = { key, documents: contents.documents, results: [] };
  const { results } = latest;
  useEffect(() => {
    let wanted = phrase !== "";
    const searchOn = async (): Promise<void> => {
      for (const { path } of chaptersOf(contents).slice(results.length)) {
        if (!wanted) return;
        const found = await askBook("find", path, phrase).then(
          (answer) => ({ answer }),
          (error: unknown) => ({ fault: faultOf(error) }),
        );
        if (!wanted) return;
        results.push({ path, ...found });
        setCount((count) => count + 1);
      }
    };
    void searchOn();
    return (): void => {
      wanted = false;
    };
  }, [contents, phrase, results]);
  return results;
}

function statusOf(phrase: string, results: Result[], meanings: Meaning[], total: number): string {
  if (phrase === "") return "Type words or a question, as in Find: 9pt · bold · colour set by hand";
  if (results.length < total) return `Reading document ${results.length + 1} of ${total}…`;
  const having = new Set(meanings.map(({ path }) => path)).size;
  if (having > 0) return `Found in ${having} of ${counted(total, "document")}.`;
  const meant = results.flatMap(({ answer }) => answer?.meant ?? []);
  const misreading = meant.some(({ type }) => type === "hits") ? undefined : meant.find((each) => "fault" in each);
  return misreading?.fault ?? "None of the documents has it.";
}

export function BookFind(): JSX.Element {
  const phrase = useBook((state) => state.phrase);
  const nameOf = useNames();
  const total = chaptersOf(useContents()).length;
  const [typed, setTyped] = useState(phrase);
  const box = useRef<HTMLInputElement>(null);
  const results = useResults(phrase);
  const meanings = results.flatMap((result) => meaningsOf(phrase, result));
  useEffect(() => {
    // After the dialog has given the focus to its first button.
    const timer = setTimeout(() => box.current?.focus());
    return (): void => clearTimeout(timer);
  }, []);

  return (
    <>
      <form
        className="toolbar"
        onSubmit={(event) => {
          event.preventDefault();
          useBook.setState({ phrase: typed.trim() });
        }}
      >
        <input
          ref={box}
          className="field book-phrase"
          aria-label="Words or a question for all documents"
          spellCheck={false}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        <button type="submit" className="button">
          Find in all
        </button>
        <span role="status">{statusOf(phrase, results, meanings, total)}</span>
      </form>
      <LeftOut files={results.flatMap(({ path, fault }) => (fault ? { path, reason: fault } : []))} />
      <ul className="scroller" aria-label="Found in the book">
        {meanings.map((meaning) => (
          <li key={`${meaning.path} ${meaning.query.type}`} className="book-found">
            <p>
              <b>
                <bdi>{nameOf(meaning.path)}</bdi>
              </b>
              <small>
                {meaning.label}: {meaning.summary}
              </small>
            </p>
            <div>
              {meaning.hits.map(({ index, text, detail, where }) => (
                <button key={index} type="button" className="book-snippet" onClick={() => show(meaning, index)}>
                  <bdi className="clip">{text}</bdi>
                  <small>{[detail, where].filter(Boolean).join(" · ")}</small>
                </button>
              ))}
            </div>
          </li>
        ))}
      </ul>
    </>
  );
}
