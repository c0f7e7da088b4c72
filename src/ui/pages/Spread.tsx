import { type CSSProperties, type JSX, type MouseEvent, memo, useEffect, useMemo } from "react";
import { heightOf, widthOf } from "../../lib/geometry.ts";
import type { SpreadOutline, SpreadView } from "../../worker/page-questions.ts";
import type { HitQuery, Target } from "../../worker/views.ts";
import { useAnswer } from "../store/answers.ts";
import { select } from "../store/selection.ts";
import { useStore } from "../store/store.ts";
import { useSpread } from "./answers.ts";
import { runNear, shapeAt, targetsOf } from "./lookup.ts";
import { Page } from "./Page.tsx";
import { Progress } from "./Progress.tsx";
import { usePageSettings } from "./state.ts";

const REACH: HitQuery = { type: "reach" };

/** The hits being stepped through; else the reach of the what-if, if that is to be marked. */
function useHits(view: SpreadView | undefined): ReadonlySet<Target> | undefined {
  const marksReach = usePageSettings(({ marking }) => marking === "reach");
  const query = useStore(({ hits, edits }) => hits?.query ?? (marksReach && edits.length > 0 ? REACH : undefined));
  const targets = useMemo(() => query && view && targetsOf(view), [query, view]);
  const found = useAnswer("hitsAmong", query && targets ? [query, targets] : null);
  return useMemo(() => found && new Set(found), [found]);
}

interface Props {
  index: number;
  outline: SpreadOutline;
  scale: number;
  sought: Target | undefined;
  /** Called with each answer, and with none when the spread is let go. */
  onDrawn(index: number, view: SpreadView | undefined): void;
}

export const Spread = memo(function Spread({
  index,
  outline: { bounds, pages },
  scale,
  sought,
  onDrawn,
}: Props): JSX.Element {
  const { answer: view, progress } = useSpread(index);
  const marking = usePageSettings((settings) => settings.marking);
  const selected = useStore((state) => state.selection);
  const pinned = useStore((state) => state.pinned);
  const hits = useHits(view);
  useEffect(() => {
    onDrawn(index, view);
    return (): void => onDrawn(index, undefined);
  }, [index, view, onDrawn]);

  // Shapes let clicks through, or an empty frame would keep them from the text behind it.
  const selectNearest = ({ target, currentTarget, clientX, clientY }: MouseEvent): void => {
    if (!view || (target as Element).closest("[data-target]")) return;
    const { left, top } = currentTarget.getBoundingClientRect();
    const found =
      runNear(clientX, clientY) ??
      shapeAt(view, [bounds.left + (clientX - left) / scale, bounds.top + (clientY - top) / scale]);
    if (found) select(found);
  };
  const [width, height] = [widthOf(bounds), heightOf(bounds)];
  return (
    <div className="spread" style={{ width: width * scale, height: height * scale }} aria-busy={!view}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions lint/a11y/useKeyWithClickEvents: the scroller around it takes the keys */}
      <div
        className="sheet"
        style={{ width, height, scale, "--scale": scale } as CSSProperties}
        data-marking={marking}
        onClick={selectNearest}
      >
        {pages.map((page, at) => (
          <Page
            key={page.index}
            page={page}
            within={bounds}
            drawings={view?.drawings[at]}
            emphasis={{ selected, sought, pinned, hits }}
          />
        ))}
      </div>
      {progress !== undefined && <Progress share={progress} />}
    </div>
  );
});
