import { type JSX, type KeyboardEvent, useState } from "react";
import { useStore } from "../store/store.ts";
import { detachPdf } from "./attach.ts";
import { usePdfView, ZOOMS } from "./state.ts";

interface Props {
  count: number;
  current: number;
  goTo(page: number): void;
}

export function PdfControls({ count, current, goTo }: Props): JSX.Element {
  const zoom = usePdfView((state) => state.zoom);
  const [typed, setTyped] = useState<string>();
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key === "Enter" && Number(typed) >= 1) goTo(Math.floor(Number(typed)) - 1);
    if (key === "Enter" || key === "Escape") setTyped(undefined);
  };
  return (
    <span className="pdf-controls">
      <input
        className="field"
        aria-label="Go to page"
        title="Go to page"
        inputMode="numeric"
        value={typed ?? current + 1}
        onChange={(event) => setTyped(event.target.value)}
        onFocus={(event) => event.target.select()}
        onBlur={() => setTyped(undefined)}
        onKeyDown={onKeyDown}
      />
      <span className="muted grow">of {count}</span>
      <select
        className="field"
        aria-label="Zoom"
        title="Zoom (+ and −, 0 to fit)"
        value={zoom}
        onChange={({ target: { value } }) =>
          usePdfView.setState({ zoom: Number(value) || (value as "width" | "page") })
        }
      >
        <option value="page">Whole</option>
        <option value="width">Width</option>
        {ZOOMS.map((step) => (
          <option key={step} value={step}>
            {step * 100}%
          </option>
        ))}
      </select>
      <button type="button" className="button" onClick={detachPdf}>
        Close PDF
      </button>
    </span>
  );
}

export function PdfFooter({ name }: { name: string }): JSX.Element {
  const redact = useStore((state) => state.redact);
  return (
    <footer className="text-footer pdf-footer">
      <bdi className="grow clip">{redact ? "Redact is on: only the places of the words show." : name}</bdi>
      <span className="differs">differs</span>
      <span className="unpaired">not paired</span>
    </footer>
  );
}
