import type { JSX } from "react";
import { capitalised, listed } from "../../lib/wording.ts";
import type { DiffView } from "../../worker/views.ts";
import { CHANGE_TONES } from "../graph/highlights.ts";
import { selectStyle, showHits } from "../store/selection.ts";
import { compareWith } from "../store/settings.ts";
import { Entry, quoted, Some } from "./Entry.tsx";

/** What changed in the styles, swatches, fonts and settings since an older document. */
export function Changes({
  diff: { olderName, label, changes, definitions, elsewhere },
}: {
  diff: DiffView;
}): JSX.Element {
  const all: DiffView["changes"] = [...changes, ...definitions];
  return (
    <>
      <p className="toolbar">
        <span className="grow clip">
          {label} from <bdi>{olderName}</bdi>
        </span>
        <button type="button" className="button" onClick={() => compareWith()}>
          Stop comparing
        </button>
      </p>
      <ul>
        <Some items={all} first={60} noun="change" asListItem>
          {({ change, id, kind, name, renamedFrom, parent, values, reach }, index) => {
            const isStyle = index < changes.length;
            const renaming = renamedFrom && !isStyle ? [{ label: "Name", before: renamedFrom, after: name }] : [];
            const steps = [...renaming, ...(parent ? [{ label: "Based on", ...parent }] : []), ...values];
            const what = listed(
              steps.map(({ label, before, after }) => `${label} ${before} → ${after}`),
              6,
            );
            const pick = (): void => {
              if (isStyle && change !== "removed") selectStyle(id);
              if (reach.snippets.length > 0)
                showHits(
                  { type: "change", index },
                  `Changed with ${name}`,
                  isStyle ? values.find((value) => value.name !== "name")?.name : undefined,
                );
            };
            const detail = `Reaches ${reach.summary}${reach.snippets.length > 0 ? `: ${quoted(reach)}` : "."}`;
            return (
              <Entry
                key={`${kind} ${id}`}
                tag={renamedFrom ? "Renamed" : capitalised(change)}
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
            onPick={() => showHits({ type: "change", index: all.length }, "Changed outside the styles")}
          />
        )}
      </ul>
    </>
  );
}
