import type { JSX } from "react";
import { heightOf, type Rect, widthOf } from "../../lib/geometry.ts";
import type { PageOutline, SpreadView } from "../../worker/page-questions.ts";
import type { Target } from "../../worker/views.ts";
import { shows } from "./lookup.ts";
import { Shape } from "./Shape.tsx";
import { type BlockEmphasis, TextBlock } from "./TextBlock.tsx";

interface Props {
  page: PageOutline;
  /** What it is placed in. */
  within: Rect;
  drawings: SpreadView["drawings"][number] | undefined;
  emphasis: BlockEmphasis;
}

/** One page, at a pixel to the point. It is no stacking context, as a shape may reach over the spine. */
export function Page({ page: { index, name, bounds }, within, drawings = [], emphasis }: Props): JSX.Element {
  const { selected, sought, pinned, hits } = emphasis;
  const box = {
    left: bounds.left - within.left,
    top: bounds.top - within.top,
    width: widthOf(bounds),
    height: heightOf(bounds),
  };
  return (
    // biome-ignore lint/a11y/useSemanticElements: a page is no group of form fields
    <div className="page" style={box} data-page={index} role="group" aria-label={`Page ${name}`}>
      <div className="page-origin" style={{ left: -bounds.left, top: -bounds.top }}>
        {drawings.map((drawing) => {
          const ifShown = (target: Target | undefined): Target | undefined =>
            shows(drawing, target) ? target : undefined;
          const { order, crop } = drawing;
          const element =
            drawing.type === "text" ? (
              <TextBlock
                key={order}
                block={drawing}
                selected={ifShown(selected)}
                sought={ifShown(sought)}
                pinned={ifShown(pinned)}
                hits={hits}
              />
            ) : (
              <Shape
                key={order}
                shape={drawing}
                selected={shows(drawing, selected)}
                sought={shows(drawing, sought)}
                hit={hits?.has(drawing.target ?? "") === true}
              />
            );
          if (!crop) return element;
          const clipPath = `polygon(${crop.map(([x, y]) => `${x}px ${y}px`).join()})`;
          return (
            <div key={order} className="page-origin" style={{ clipPath, zIndex: order + 1 }}>
              {element}
            </div>
          );
        })}
      </div>
    </div>
  );
}
