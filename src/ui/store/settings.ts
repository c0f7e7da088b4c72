import type { Client } from "../../worker/client.ts";
import type { Files, LabelledEdit } from "../../worker/views.ts";
import { goToHit } from "./selection.ts";
import { getState, report, type State, setState } from "./store.ts";

type Configuration = Pick<State, "ruleSet" | "options" | "edits" | "past" | "future" | "redact">;

const handlesOf = ({ selection, pinned, options, edits, past, future }: State): Partial<State> => ({
  selection,
  pinned,
  options,
  edits,
  past,
  future,
});

/** The same targets and ids, as stand-ins while Redact is on and as they are while it is off. */
export async function withCurrentHandles<Held>(client: Client, held: Held): Promise<Held> {
  return (await client.ask("handles", held)) as Held;
}

/** Has the worker resolve again. If it turns the change down, all stays as it was. */
export async function configure(change: Partial<Configuration>): Promise<void> {
  const { client, ruleSet, options, edits, past, future, redact } = getState();
  const before: Configuration = { ruleSet, options, edits, past, future, redact };
  const next = { ...before, ...change };
  setState(next);
  if (!client) return;
  try {
    const view = await client.ask(
      "configure",
      { ruleSet: next.ruleSet, options: next.options, edits: next.edits },
      next.redact,
    );
    // Targets and ids hold stand-ins while Redact is on, and the address is made from them.
    const swapped = next.redact === redact ? {} : await withCurrentHandles(client, handlesOf(getState()));
    const { document, revision, hits, client: now } = getState();
    if (now !== client) return;
    // A query such as “the third finding” means something else once the findings have changed.
    const lasting = hits && !("index" in hits.query) && next.redact === redact ? hits : undefined;
    setState({
      ...swapped,
      document: { ...view, indexed: document?.indexed ?? false },
      revision: revision + 1,
      hits: lasting,
      reach: undefined,
    });
    if (lasting) await goToHit(lasting.index, false);
  } catch (error) {
    setState(before);
    report(error);
  }
}

export function setOption(id: string, value: string | undefined): void {
  const { [id]: _former, ...options } = getState().options;
  void configure({ options: value === undefined ? options : { ...options, [id]: value } });
}

export function setEdits(next: LabelledEdit[]): void {
  const { edits, past } = getState();
  if (next.length > 0) setState({ findingsTab: "what-if" });
  void configure({ edits: next, past: [...past, edits], future: [] });
}

export function tryEdit(edit: LabelledEdit): void {
  setEdits([...getState().edits, edit]);
}

export function undo(): void {
  const { edits, past, future } = getState();
  if (past.length > 0) void configure({ edits: past.at(-1), past: past.slice(0, -1), future: [...future, edits] });
}

export function redo(): void {
  const { edits, past, future } = getState();
  if (future.length > 0) void configure({ edits: future.at(-1), past: [...past, edits], future: future.slice(0, -1) });
}

/** With no files, ends the comparison. */
export async function compareWith(files?: Files): Promise<void> {
  const { client, comparisons } = getState();
  try {
    await client?.ask("compareWith", files);
    if (getState().client === client)
      setState({
        comparisons: files ? comparisons + 1 : 0,
        findingsTab: files ? "changes" : "findings",
        hits: undefined,
        alert: undefined,
      });
  } catch (error) {
    report(error, `${files?.name} can’t be compared.`);
  }
}
