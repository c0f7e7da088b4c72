import { useEffect, useState } from "react";
import type { BookAnswer, BookArguments, BookQuestion } from "../../worker/book/port.ts";
import { report } from "../store/store.ts";
import { askBook, useBookVersion } from "./state.ts";

/** A sentence to show in the book view: the page's own alerts lie behind it. */
export function faultOf(error: unknown): string {
  if (error instanceof Error && error.name === "Refusal") return error.message;
  report(error, "The book could not be read.");
  return "The book could not be read. Close this view for the details.";
}

/** Neither, until the answer to these very arguments has come. `delay` spares a question that is soon replaced. */
export function useBookAnswer<Name extends BookQuestion>(
  name: Name,
  args: BookArguments<Name> | null,
  delay = 0,
): { answer?: BookAnswer<Name>; fault?: string } {
  const key = JSON.stringify([args, useBookVersion()]);
  const [result, setResult] = useState<{ key: string; answer?: BookAnswer<Name>; fault?: string }>();
  useEffect(() => {
    const [asked] = JSON.parse(key) as [BookArguments<Name> | null];
    if (!asked) return;
    let wanted = true;
    const ask = (): void =>
      void askBook(name, ...asked).then(
        (answer) => wanted && setResult({ key, answer }),
        (error: unknown) => wanted && setResult({ key, fault: faultOf(error) }),
      );
    const timer = setTimeout(ask, delay);
    return (): void => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [name, key, delay]);
  return result?.key === key ? result : {};
}
