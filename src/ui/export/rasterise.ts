import { xmlOf } from "./offstage.ts";

const SVG = "http://www.w3.org/2000/svg";
/** Browsers refuse a canvas with a longer side. */
const MAX_CANVAS_SIDE = 16_000;

/**
 * Draws an element under the page's own style sheets. Screenshot libraries copy each element's computed
 * style instead, which in Firefox brings the default margins back and makes the lines overlap.
 */
export async function rasterise(element: Element, wantedScale: number): Promise<Blob> {
  const [width, height] = [element.scrollWidth, element.scrollHeight];
  const scale = Math.min(wantedScale, MAX_CANVAS_SIDE / Math.max(width, height));
  const canvas = Object.assign(document.createElement("canvas"), { width: width * scale, height: height * scale });

  const svg = document.createElementNS(SVG, "svg");
  const frame = document.createElementNS(SVG, "foreignObject");
  const style = document.createElementNS(SVG, "style");
  style.textContent = [...document.styleSheets]
    .flatMap(({ cssRules }) => [...cssRules].map(({ cssText }) => cssText))
    .join("");
  svg.dataset.theme = document.documentElement.dataset.theme;
  svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
  for (const side of ["width", "height"] as const) {
    svg.setAttribute(side, String(canvas[side]));
    frame.setAttribute(side, "100%");
  }
  frame.append(element.cloneNode(true));
  svg.append(style, frame);

  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(xmlOf(svg))}`;
  await image.decode();
  canvas.getContext("2d")?.drawImage(image, 0, 0);
  return new Promise((done, fail) =>
    canvas.toBlob((blob) => (blob ? done(blob) : fail(new Error("the picture is too large")))),
  );
}
