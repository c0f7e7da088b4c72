import { type JSX, useEffect, useState } from "react";
import type { RowView, Target } from "../../worker/views.ts";
import { useAnswer } from "../store/answers.ts";
import { report } from "../store/store.ts";
import { type Measured, measure } from "./layout-probe.ts";

/** For a format whose values have stages. The last two need layout, which only the browser can do. */
export function Stages({ target, row: { name, raw, computed } }: { target: Target; row: RowView }): JSX.Element {
  const layout = useAnswer("layout", [target]);
  const [measured, setMeasured] = useState<Measured | "unavailable">();
  useEffect(() => {
    let wanted = true;
    setMeasured(layout && "unavailable" in layout ? "unavailable" : undefined);
    if (layout && "html" in layout)
      measure(layout, name).then((values) => wanted && setMeasured(values ?? "unavailable"), report);
    return (): void => {
      wanted = false;
    };
  }, [layout, name]);

  const probed = typeof measured === "object" ? measured : { used: measured ?? "…", actual: measured ?? "…" };
  // A string or an address does not depend on layout, and what the probe reads has not passed through Redact.
  const { used, actual } = probed.used.includes('"') ? { used: computed, actual: computed } : probed;
  const notes = !layout ? [] : "unavailable" in layout ? [layout.unavailable] : layout.notes;
  const stages = [
    ["Specified", raw, "As the winning declaration gives it"],
    ["Computed", computed, "With all that needs no layout worked out; this is what is inherited"],
    ["Used", used, "After layout"],
    ["Actual", actual, "As this screen can draw it"],
  ];
  return (
    <>
      <dl className="stages">
        {stages.map(([label, value, meaning]) => (
          <div key={label} title={meaning}>
            <dt>{label}</dt>
            <dd className="clip" data-stage={label?.toLowerCase()}>
              {value}
            </dd>
          </div>
        ))}
      </dl>
      {notes.length > 0 && <p className="muted">{notes.join(" ")}</p>}
    </>
  );
}
