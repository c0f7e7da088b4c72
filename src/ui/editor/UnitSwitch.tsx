import type { JSX } from "react";
import { POINTS_OPTION } from "../../cascade/vocabulary.ts";
import { Segmented } from "../parts/Segmented.tsx";
import { useAnswer } from "../store/answers.ts";
import { setOption } from "../store/settings.ts";
import { useStore } from "../store/store.ts";
import "./editor.css";

const OWN = "own";

/** Switches between the document's own units and points, where they differ. */
export function UnitSwitch(): JSX.Element | null {
  const units = useAnswer("units", []);
  const inPoints = useStore(({ options }) => options[POINTS_OPTION.id] === POINTS_OPTION.value);
  if (!units) return null;
  return (
    <div className="unit-switch">
      <Segmented
        label="Units"
        value={inPoints ? POINTS_OPTION.value : OWN}
        choices={[
          { value: OWN, label: units.label, title: "The document’s own units" },
          { value: POINTS_OPTION.value, label: "pt", title: "Points" },
        ]}
        onChange={(value) => setOption(POINTS_OPTION.id, value === OWN ? undefined : value)}
      />
    </div>
  );
}
