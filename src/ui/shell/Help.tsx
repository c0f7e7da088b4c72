import type { JSX } from "react";
import { capitalised } from "../../lib/wording.ts";
import { Dialog } from "../parts/Dialog.tsx";
import { GLOSSARY } from "../parts/Term.tsx";
import { PANELS } from "./panels.ts";

const BY_KEY = PANELS.toSorted((a, b) => a.key.localeCompare(b.key));

const KEYS = {
  "/": "Find text, a style or an attribute.",
  "n, Shift+N": "Next and previous hit.",
  [BY_KEY.map(({ key }) => key).join(" ")]: `Go to a panel: ${BY_KEY.map(({ name }) => name).join(", ")}.`,
  f: "Fill the window with the panel that has the focus. F again, or Escape, shows all panels.",
  "Arrow keys": "Move through the styles, the runs or the rows. In the graph, Left and Right also fold and unfold.",
  "Home, End": "First and last style, paragraph or row.",
  "+ − 0": "In the graph: zoom in, zoom out, fit.",
  b: "In the graph: try another parent for the selected style.",
  "Ctrl+Z, Ctrl+Shift+Z": "Undo and redo a what-if (⌘ on a Mac).",
  Mouse:
    "In the graph: drag or scroll to pan, pinch or Ctrl+scroll to zoom, drag a style onto another to try it as its parent.",
};

function Definitions({ entries }: { entries: Record<string, string> }): JSX.Element {
  return (
    <dl>
      {Object.entries(entries).map(([term, meaning]) => (
        <div key={term}>
          <dt>{term.length > 3 && !term.includes(",") ? capitalised(term) : term}</dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Help({ onClose }: { onClose(): void }): JSX.Element {
  return (
    <Dialog title="Keys and terms" onClose={onClose}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div className="help" tabIndex={0}>
        <h3>Keys</h3>
        <Definitions entries={KEYS} />
        <h3>Terms</h3>
        <Definitions entries={GLOSSARY} />
        <p>
          <a href="LICENSES.txt" target="_blank" rel="noreferrer">
            Licences
          </a>
        </p>
      </div>
    </Dialog>
  );
}
