import { startTransition, useEffect, useState } from "react";
import type { Client } from "../../worker/client.ts";
import type { Location, SpreadView, Working } from "../../worker/page-questions.ts";
import type { Target } from "../../worker/views.ts";
import { getState, report, useDocument, useStore } from "../store/store.ts";

const FAILURE = "The page could not be drawn.";

const isWorking = (answer: unknown): answer is Working => (answer as Working | undefined)?.state === "working";

/** Asks until the worker has the answer, or until `isWanted` says no. Other questions get their turn in between. */
export async function whenDone<T>(
  ask: () => Promise<T | Working>,
  isWanted: () => boolean = () => true,
  onProgress?: (working: Working) => void,
): Promise<T | undefined> {
  while (isWanted()) {
    const answer = await ask();
    if (!isWanted()) break;
    if (!isWorking(answer)) return answer;
    onProgress?.(answer);
  }
  return undefined;
}

/** The last answer stays until the next comes. */
function useSlowAnswer<T>(
  ask: (client: Client) => Promise<T | Working>,
  inputs: unknown[],
): { answer?: T; progress?: number } {
  const client = useStore((state) => state.client);
  const revision = useStore((state) => state.revision);
  const [state, setState] = useState<{ answer?: T; progress?: number }>({});
  useEffect(() => {
    if (!client) return;
    let wanted = true;
    whenDone(
      () => ask(client),
      () => wanted,
      ({ progress }) => setState(({ answer }) => ({ answer, progress })),
    ).then(
      // A newspaper's spread has thousands of lines, which are then made in slices.
      (answer) => wanted && startTransition(() => setState({ answer })),
      (error) => report(error, FAILURE),
    );
    return (): void => {
      wanted = false;
    };
  }, [client, revision, ...inputs]);
  return state;
}

export function useSpread(index: number): { answer?: SpreadView; progress?: number } {
  const { indexed } = useDocument();
  return useSlowAnswer((client) => client.ask("spread", index), [index, indexed]);
}

export type Sought = Location & { target: Target; reveal: object };

/** Where the place is that was last asked to be shown. `near` gives the spread in view. */
export function useSought(near: () => number): { answer?: Sought; progress?: number } {
  const reveal = useStore((state) => state.reveal);
  return useSlowAnswer(
    async (client): Promise<Sought | Working | undefined> => {
      const location = reveal && (await client.ask("location", reveal.target, near()));
      if (!reveal || !location || getState().reveal !== reveal) return undefined;
      return isWorking(location) ? location : { ...location, target: reveal.target, reveal };
    },
    [reveal],
  );
}
