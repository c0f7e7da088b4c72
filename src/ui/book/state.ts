import { create } from "zustand";
import { splitEnding } from "../../lib/redaction.ts";
import type { BookAnswer, BookArguments, BookQuestion } from "../../worker/book/port.ts";
import type { BookSettings } from "../../worker/book/views.ts";
import { Client } from "../../worker/client.ts";
import type { ContentsView, LabelledEdit, Target } from "../../worker/views.ts";
import { refusal } from "../store/failure.ts";
import { getState, type State, useStore } from "../store/store.ts";

export type BookTab = "styles" | "findings" | "find";
export type RowFilter = "drift" | "extra" | "all";

/** It lasts for as long as one of the documents that were opened together is in view. */
interface BookState {
  /** The book view is open. */
  open: boolean;
  tab: BookTab;
  /** Paths. Without a choice, the worker takes one. */
  template: string | undefined;
  filter: RowFilter;
  /** A cell; without a key, a whole column. */
  chosen: { path: string; key?: string } | undefined;
  phrase: string;
  /** How each document was left, by its path. */
  left: ReadonlyMap<string, { edits: LabelledEdit[]; selection?: Target; attribute?: string }>;
}

const AT_FIRST: BookState = {
  open: false,
  tab: "styles",
  template: undefined,
  filter: "drift",
  chosen: undefined,
  phrase: "",
  left: new Map(),
};

export const useBook = create<BookState>(() => AT_FIRST);

export const useContents = (): ContentsView => useStore((state) => state.contents as ContentsView);
export const openedPath = ({ contents }: State): string | undefined => contents?.documents[contents.opened]?.path;
export const chaptersOf = ({ documents }: ContentsView): ContentsView["documents"] =>
  documents.filter(({ secondary }) => !secondary);

let worker: { client: Client; port: ReturnType<Client["book"]>; death: Promise<never> } | undefined;

useStore.subscribe(({ contents, redact }, former) => {
  // It may hold the document's words.
  if (redact && !former.redact) useBook.setState({ phrase: "" });
  if (contents?.documents === former.contents?.documents) return;
  worker?.client.close();
  worker = undefined;
  useBook.setState(AT_FIRST);
});

export function bookSettings(state: State, left = useBook.getState().left): BookSettings {
  const { document, ruleSet, options, redact } = state;
  const edits = new Map([...left].map(([path, each]) => [path, each.edits]));
  edits.set(openedPath(state) ?? "", state.edits);
  return {
    ruleSet: ruleSet === document?.defaultRuleSet ? undefined : ruleSet,
    units: options.units,
    edits: new Map([...edits].filter(([, each]) => each.length > 0)),
    redact,
  };
}

/** Changes whenever the book's answers may have. */
export function useBookVersion(): string {
  const left = useBook((state) => state.left);
  return useStore((state) => {
    const { edits, ...rest } = bookSettings(state, left);
    return JSON.stringify([rest, [...edits].map(([path, each]) => [path, numberOf(each)]).sort()]);
  });
}

const numbers = new WeakMap<object, number>();
let counter = 0;

/** A list of edits may be long, and is never changed in place. */
function numberOf(edits: object): number {
  if (!numbers.has(edits)) numbers.set(edits, ++counter);
  return numbers.get(edits) as number;
}

/** The book has a worker of its own, started with the first question. A failure there leaves the document open. */
export function askBook<Name extends BookQuestion>(
  name: Name,
  ...args: BookArguments<Name>
): Promise<BookAnswer<Name>> {
  const state = getState();
  if (!worker || worker.client.dead) {
    const client = new Client();
    const death = new Promise<never>((_, fail) => {
      client.onDeath = (error): void =>
        fail(error ?? refusal("The worker that was reading the book stopped, perhaps for lack of memory."));
    });
    worker = { client, death, port: client.book(state.files ?? { name: "", files: [] }) };
  }
  const answer = worker.port.then((port) => port.ask(name, bookSettings(state), args));
  return Promise.race([answer, worker.death]) as Promise<BookAnswer<Name>>;
}

/** How a file is called in the page. Under Redact that is its place in the list, and its ending. */
export function useNames(): (path: string) => string {
  const { documents, unreadable, passedOver } = useContents();
  const redact = useStore((state) => state.redact);
  const paths = [...documents, ...unreadable, ...passedOver].map(({ path }) => path);
  return (path) => {
    const name = documents.find((each) => each.path === path)?.name ?? path.slice(path.lastIndexOf("/") + 1);
    if (redact) return `redacted-${paths.indexOf(path) + 1}${splitEnding(name)[1]}`;
    return documents.filter((each) => each.name === name).length > 1 ? path : name;
  };
}
