import { useEffect, useState } from "react";
import { report, useStore } from "../store/store.ts";
import { type Found, namesInView } from "./options.ts";

/** Asks for the words first and for their meaning after, as that needs the whole document. Empty words ask nothing. */
export function useFound(phrase: string, most: number): Found | undefined {
  const client = useStore((state) => state.client);
  const revision = useStore((state) => state.revision);
  const indexed = useStore((state) => state.document?.indexed);
  const [found, setFound] = useState<Found>();

  useEffect(() => {
    let wanted = true;
    const ask = async (): Promise<void> => {
      if (!client || !phrase) return setFound(undefined);
      const search = await client.ask("search", phrase, namesInView(), most);
      if (!wanted) return;
      setFound((former) => ({ phrase, search, meant: former?.phrase === phrase ? former.meant : undefined }));
      const meant = indexed ? await client.ask("phrase", phrase, most) : undefined;
      if (wanted) setFound({ phrase, search, meant });
    };
    ask().catch(report);
    return (): void => {
      wanted = false;
    };
  }, [client, revision, indexed, phrase, most]);

  return phrase ? found : undefined;
}
