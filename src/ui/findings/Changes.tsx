import type { JSX } from "react";
import { capitalised, counted, listed } from "../../lib/wording.ts";
import type { DiffView } from "../../worker/views.ts";
import { CHANGE_TONES } from "../graph/highlights.ts";
import { selectStyle, showHits } from "../store/selection.ts";
import { compareWith } from "../store/settings.ts";
import { Entry, quoted, Some } from "./Entry.tsx";

/** What changed in the styles since an older document. */
export function Changes({ diff: { olderName, changes, elsewhere } }: { diff: DiffView }): JSX.Element {
  return (
    <>
      <p className="toolbar">
        <span className="grow clip">
          {changes.length > 0 ? counted(changes.length, "style differs", "styles differ") : "No style differs"} from{" "}
          <bdi>{olderName}</bdi>
        </span>
        <button type="button" className="button" onClick={() => compareWith()}>
          Stop comparing
        </button>
      </p>
      <ul>
        <Some items={changes} first={60} noun="change" asListItem>
          {({ change, id, kind, name, parent, values, reach }, index) => {
            const steps = [...(parent ? [{ label: "Based on", ...parent }] : []), ...values];
            const what = listed(
              steps.map(({ label, before, after }) => `${label} ${before} → ${after}`),
              6,
            );
            const pick = (): void => {
              if (change !== "removed") selectStyle(id);
              if (reach.snippets.length > 0)
                showHits({ type: "change", index }, `Changed with ${name}`, values[0]?.name);
            };
            const detail = `Reaches ${reach.summary}${reach.snippets.length > 0 ? `: ${quoted(reach)}` : "."}`;
            return (
              <Entry
                key={`${kind} ${id}`}
                tag={capitalised(change)}
                tone={CHANGE_TONES[change]}
                title={`${name} (${kind})${what && `: ${what}`}`}
                detail={detail}
                onPick={pick}
              />
            );
          }}
        </Some>
        {elsewhere.snippets.length > 0 && (
          <Entry
            tag="Other"
            tone="default"
            title="The defaults, the theme or a list changed."
            detail={`Reaches ${elsewhere.summary}: ${quoted(elsewhere)}`}
            onPick={() => showHits({ type: "change", index: changes.length }, "Changed outside the styles")}
          />
        )}
      </ul>
    </>
  );
}
