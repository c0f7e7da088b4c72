import type { JSX } from "react";
import { Term } from "../parts/Term.tsx";
import { useDocument } from "../store/store.ts";

export function Legend(): JSX.Element {
  const { hasTextRules } = useDocument();
  return (
    <span className="legend">
      <Term name="override" className="run by-hand">
        set by hand
      </Term>
      <Term name="character style" className="run by-character" />
      {hasTextRules && <Term name="GREP or nested" className="run by-rule" />}
    </span>
  );
}
