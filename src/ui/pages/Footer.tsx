import type { JSX } from "react";
import { groupBy } from "../../lib/maps.ts";
import type { SpreadView } from "../../worker/page-questions.ts";
import { selectStyle } from "../store/selection.ts";
import { useStore } from "../store/store.ts";
import { Legend } from "../text/Legend.tsx";
import { textsOf } from "./lookup.ts";
import { colourOfStyle, usePageSettings } from "./state.ts";

function StyleKey({ view }: { view: SpreadView }): JSX.Element {
  const styled = textsOf(view).flatMap(({ paragraph: { style }, lines }) =>
    style ? { ...style, lines: lines.length } : [],
  );
  // There may not be room for all, so those with the most text come first.
  const styles = [...groupBy(styled, ({ id }) => id)]
    .map(([id, blocks]) => ({ id, name: blocks[0]?.name, lines: blocks.reduce((sum, { lines }) => sum + lines, 0) }))
    .sort((a, b) => b.lines - a.lines);
  return (
    <span className="style-key">
      {styles.map(({ id, name }) => (
        <button key={id} type="button" onClick={() => selectStyle(id)}>
          <i style={{ background: colourOfStyle(id) }} />
          <bdi>{name}</bdi>
        </button>
      ))}
    </span>
  );
}

/** Says what the marks mean, and what the drawing is not. */
export function Footer({ view }: { view: SpreadView | undefined }): JSX.Element {
  const marking = usePageSettings((settings) => settings.marking);
  const reach = useStore(
    ({ hits, edits }) => hits?.label ?? (edits.length > 0 ? "What the what-if changes" : undefined),
  );
  return (
    <footer className="text-footer">
      <span
        className="pages-caveat clip"
        title="A map to point at. Frames are in their true places, but the fonts are this machine’s and no word is hyphenated, so lines and pages may break elsewhere than in InDesign."
      >
        Line breaks and fonts are not InDesign’s.
      </span>
      {marking === "deciding" && <Legend />}
      {marking === "style" && view && <StyleKey view={view} />}
      {marking === "reach" && (
        <span className={reach ? "reach-key clip" : "clip"}>{reach ?? "Try a what-if, or choose a finding."}</span>
      )}
    </footer>
  );
}
