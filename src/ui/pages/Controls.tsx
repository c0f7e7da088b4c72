import type { JSX } from "react";
import { type Marking, setZoom, usePageSettings, ZOOM_STEPS, type Zoom } from "./state.ts";

const MARKINGS: Record<Marking, string> = {
  deciding: "what decides it",
  style: "paragraph style",
  reach: "reach",
  none: "nothing",
};

export function Controls(): JSX.Element {
  const { marking, zoom } = usePageSettings();
  return (
    <>
      <select
        className="field page-zoom"
        aria-label="Zoom"
        title="Zoom (+ and −, 0 to fit, or double-click the page)"
        value={zoom}
        onChange={({ target: { value } }) => setZoom(Number(value) || (value as Zoom))}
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
