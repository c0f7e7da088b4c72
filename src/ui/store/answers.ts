import { useEffect, useState } from "react";
import { shallow } from "zustand/shallow";
import type { Answer, Arguments, Client, Question } from "../../worker/client.ts";
import { extraRows, getState, report, type State, setState, useStore } from "./store.ts";

/** Asks again whenever the inputs change, and drops an answer that comes too late. */
function derive(
  inputsOf: (state: State) => unknown[],
  ask: (client: Client, state: State) => Promise<Partial<State>>,
): void {
  let latest: unknown[] = [];
  useStore.subscribe(() => {
    const state = getState();
    const inputs = [state.client, state.revision, ...inputsOf(state)];
    if (shallow(inputs, latest)) return;
    latest = inputs;
    if (state.client) ask(state.client, state).then((answer) => latest === inputs && setState(answer), report);
  });
}

/** The answers that several panels share. */
export function keepAnswersFresh(): void {
  derive(
    (state) => [state.selection, extraRows(state)[0], state.document?.indexed, state.pdfSummary],
    async (client, state) => ({
      provenance: state.selection ? await client.ask("provenance", state.selection, extraRows(state)) : undefined,
    }),
  );
  derive(
    ({ document }) => [document?.indexed],
    async (client) => ({ graph: await client.ask("graph") }),
  );
  derive(
    () => [],
    async (client, { edits }) => ({ reach: edits.length > 0 ? await client.ask("reach") : undefined }),
  );
  derive(
    ({ document, reach }) => [document?.indexed, reach],
    async (client, { document, edits, reach, findings: former }) => {
      // After an edit the user waits for its reach, so the findings are asked for after that.
      if (!document?.indexed || (edits.length > 0 && !reach)) return {};
      const findings = await client.ask("findings");
      if (!former) performance.mark("cascade:indexed");
      return { findings };
    },
  );
  derive(
    ({ pdf }) => [pdf],
    async (client, { pdf }) => ({ pdfSummary: pdf && (await client.ask("pdfSummary")) }),
  );
  derive(
    ({ comparisons }) => [comparisons],
    async (client, { comparisons }) => ({ diff: comparisons ? await client.ask("diff") : undefined }),
  );
}

/** One panel's own question. The last answer stays until the next comes; null arguments ask nothing. */
export function useAnswer<Name extends Question>(
  name: Name,
  args: Arguments<Name> | null,
  version?: unknown,
): Answer<Name> | undefined {
  const client = useStore((state) => state.client);
  const revision = useStore((state) => state.revision);
  const [answer, setAnswer] = useState<Answer<Name>>();
  const key = JSON.stringify([args, revision, version]);
  useEffect(() => {
    const [asked] = JSON.parse(key) as [Arguments<Name> | null];
    let wanted = true;
    if (asked) client?.ask(name, ...asked).then((value) => wanted && setAnswer(value), report);
    else setAnswer(undefined);
    return (): void => {
      wanted = false;
    };
  }, [client, name, key]);
  return args ? answer : undefined;
}
