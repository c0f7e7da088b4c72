import type { CSSProperties, JSX } from "react";
import type { StillPage } from "../pages/page-crop.tsx";
import { cropWindow, type Size } from "./crop-window.ts";

/** Inside the card's least width. */
const WIDTH = 816;
const HEIGHT = 200;
const GAP = 10;

/** A copy of the page, scaled, with the point (x, y) at the top left. */
function Sheet({ page, scale, x = 0, y = 0 }: { page: StillPage; scale: number; x?: number; y?: number }): JSX.Element {
  const style: CSSProperties = { transform: `scale(${scale}) translate(${-x}px, ${-y}px)` };
  const fill = (holder: HTMLElement | null): void => holder?.replaceChildren(page.element.cloneNode(true));
  return <div className="crop-sheet" style={style} ref={fill} />;
}

/** The selection with its surroundings, beside the whole page with that part framed. */
function PageCrop({ page, size }: { page: StillPage; size: Size }): JSX.Element {
  const small = Math.min(size.height / page.height, size.width / 3 / page.width);
  const whole = { width: Math.round(page.width * small), height: Math.round(page.height * small) };
  const view = { width: size.width - whole.width - GAP, height: size.height };
  const { x, y, width, height, scale } = cropWindow(page, page.selection, view);
  const [left, top] = [Math.max(0, x) * small, Math.max(0, y) * small];
  const framed = {
    left,
    top,
    width: Math.min(whole.width, width * small),
    height: Math.min(whole.height, height * small),
  };
  return (
    <figure style={{ width: size.width }}>
      <div className="crop-views">
        <div className="crop" style={whole}>
          <Sheet page={page} scale={small} />
          <div className="crop-frame" style={framed} />
        </div>
        <div className="crop page-detail" style={view}>
          <Sheet page={page} scale={scale} x={x} y={y} />
        </div>
      </div>
      <figcaption>{page.label}, redrawn. Line breaks and fonts are not InDesign’s.</figcaption>
    </figure>
  );
}

export function Crops({ page }: { page: StillPage | undefined }): JSX.Element | undefined {
  if (!page) return undefined;
  return (
    <div className="card-crops">
      <PageCrop page={page} size={{ width: WIDTH, height: HEIGHT }} />
    </div>
  );
}
