import { type JSX, type KeyboardEvent, useState } from "react";
import type { SpreadOutline } from "../../worker/page-questions.ts";
import { setState, useDocument } from "../store/store.ts";
import { nameOfSpread } from "./Thumbnails.tsx";

interface Props {
  spreads: SpreadOutline[];
  current: number;
  goTo(spread: number): void;
}

/** Takes a page's number as printed, or else its position. */
export function GoToPage({ spreads, current, goTo }: Props): JSX.Element {
  const { progress } = useDocument();
  const [typed, setTyped] = useState<string>();
  const last = spreads.findLast(({ pages }) => pages.length > 0)?.pages.at(-1);
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key === "Escape") setTyped(undefined);
    if (key !== "Enter" || !typed?.trim()) return;
    const wanted = typed.trim().toLowerCase();
    const byName = spreads.findIndex(({ pages }) => pages.some(({ name }) => name.toLowerCase() === wanted));
    const found =
      byName >= 0 ? byName : spreads.findIndex(({ pages }) => pages.some(({ index }) => String(index + 1) === wanted));
    if (found >= 0) goTo(found);
    else
      setState({
        notice:
          progress < 1
            ? `Page ${typed} has not been read yet.`
            : `There is no page ${typed}. The last is ${last?.name}.`,
      });
    setTyped(undefined);
  };
  return (
    <input
      className="field go-to-page"
      aria-label="Go to page"
      title={`Go to page. The last is ${last?.name}.`}
      value={typed ?? nameOfSpread(spreads[current] as SpreadOutline)}
      onChange={(event) => setTyped(event.target.value)}
      onFocus={(event) => event.target.select()}
      onBlur={() => setTyped(undefined)}
      onKeyDown={onKeyDown}
    />
  );
}
