import type { CSSProperties } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { heightOf, widthOf } from "../../lib/geometry.ts";
import type { Target } from "../../worker/views.ts";
import { getState } from "../store/store.ts";
import { whenDone } from "./answers.ts";
import { shows } from "./lookup.ts";
import { Page } from "./Page.tsx";
import "./pages.css";

export interface StillPage {
  /** At a pixel to the point, with the selection outlined. It is not in the document. */
  element: HTMLElement;
  width: number;
  height: number;
  selection: { x: number; y: number; width: number; height: number };
  /** "Page 3". */
  label: string;
}

/** A copy of the page that shows `target`; undefined if none does. */
export async function stillPage(target: Target): Promise<StillPage | undefined> {
  const { client, document: open } = getState();
  if (!client || !open?.abilities.pages) return undefined;
  const location = await whenDone(() => client.ask("location", target, 0));
  if (location?.state !== "shown") return undefined;
  const view = await whenDone(() => client.ask("spread", location.spread));
  const at = view?.drawings.findIndex((drawings) => drawings.some((drawing) => shows(drawing, target))) ?? -1;
  const page = (await client.ask("spreads"))[location.spread]?.pages[at];
  if (!view || !page) return undefined;

  const [width, height] = [widthOf(page.bounds), heightOf(page.bounds)];
  const stage = document.body.appendChild(document.createElement("div"));
  stage.className = "page-offstage";
  const root = createRoot(stage);
  try {
    // With the other page's shapes, which may reach over the spine.
    const drawings = view.drawings.flatMap((each, index) =>
      index === at ? each : each.filter(({ type }) => type === "shape"),
    );
    flushSync(() =>
      root.render(
        <div className="sheet still" style={{ width, height, "--scale": 1 } as CSSProperties} data-marking="none">
          <Page page={page} within={page.bounds} drawings={drawings} emphasis={{ selected: target, sought: target }} />
        </div>,
      ),
    );
    const sheet = stage.firstElementChild as HTMLElement;
    const origin = sheet.getBoundingClientRect();
    const boxes = [...sheet.querySelectorAll("[data-sought]")].map((each) => each.getBoundingClientRect());
    const [left, top] = [Math.min(...boxes.map((box) => box.left)), Math.min(...boxes.map((box) => box.top))];
    const [right, bottom] = [Math.max(...boxes.map((box) => box.right)), Math.max(...boxes.map((box) => box.bottom))];
    const selection = { x: left - origin.left, y: top - origin.top, width: right - left, height: bottom - top };
    return { element: sheet.cloneNode(true) as HTMLElement, width, height, selection, label: `Page ${page.name}` };
  } finally {
    root.unmount();
    stage.remove();
  }
}
