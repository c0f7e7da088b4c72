import { type JSX, type KeyboardEvent, useState } from "react";
import type { SpreadOutline } from "../../worker/page-questions.ts";
import { setState, useDocument } from "../store/store.ts";
import { type Marking, usePageSettings, ZOOM_STEPS, type Zoom } from "./state.ts";

const MARKINGS: Record<Marking, string> = {
  deciding: "what decides it",
  style: "paragraph style",
  reach: "reach",
  none: "nothing",
};

interface Props {
  spreads: SpreadOutline[];
  current: number;
  goTo(spread: number): void;
}

/** Takes a page's number as printed, or else its position. */
function GoToPage({ spreads, current, goTo }: Props): JSX.Element {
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
    <span className="go-to-page">
      <input
        className="field"
        aria-label="Go to page"
        title="Go to page"
        value={typed ?? spreads[current]?.pages[0]?.name ?? ""}
        onChange={(event) => setTyped(event.target.value)}
        onFocus={(event) => event.target.select()}
        onBlur={() => setTyped(undefined)}
        onKeyDown={onKeyDown}
      />
      <span className="muted">of {(last?.index ?? 0) + 1}</span>
    </span>
  );
}

export function Controls(props: Props): JSX.Element {
  const { marking, zoom } = usePageSettings();
  return (
    <>
      <GoToPage {...props} />
      <select
        className="field page-zoom"
        aria-label="Zoom"
        title="Zoom (+ and −, 0 to fit)"
        value={zoom}
        onChange={({ target: { value } }) => usePageSettings.setState({ zoom: Number(value) || (value as Zoom) })}
      >
        <option value="spread">Whole</option>
        <option value="width">Width</option>
        {ZOOM_STEPS.map((step) => (
          <option key={step} value={step}>
            {step * 100}%
          </option>
        ))}
      </select>
      <select
        className="field page-marking"
        aria-label="Mark"
        value={marking}
        onChange={({ target: { value } }) => usePageSettings.setState({ marking: value as Marking })}
      >
        {Object.entries(MARKINGS).map(([value, label]) => (
          <option key={value} value={value}>
            Mark: {label}
          </option>
        ))}
      </select>
    </>
  );
}
