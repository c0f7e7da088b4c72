import { useCallback, useState } from "react";
import type { Answer, Arguments, Question } from "../../worker/client.ts";
import { getState, report } from "../store/store.ts";

interface Attempts {
  /** Gives undefined where the worker refuses. */
  attempt<Name extends Question>(name: Name, ...args: Arguments<Name>): Promise<Answer<Name> | undefined>;
  /** The latest refusal, to show in the dialog: the page's own alerts lie behind it. */
  fault: string | undefined;
}

export function useAttempt(whatFailed: string): Attempts {
  const [fault, setFault] = useState<string>();
  const attempt = useCallback(
    async <Name extends Question>(name: Name, ...args: Arguments<Name>): Promise<Answer<Name> | undefined> => {
      setFault(undefined);
      try {
        return (await getState().client?.ask(name, ...args)) as Answer<Name> | undefined;
      } catch (error) {
        const refused = error instanceof Error && error.name === "Refusal";
        if (!refused) report(error, whatFailed);
        setFault(refused ? error.message : whatFailed);
        return undefined;
      }
    },
    [whatFailed],
  );
  return { attempt, fault };
}
