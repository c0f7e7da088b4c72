import { xmlOf } from "./offscreen.ts";
import { pictureSize } from "./picture-size.ts";

const SVG = "http://www.w3.org/2000/svg";

/**
 * Draws an element under the page's own style sheets. Screenshot libraries copy each element's computed
 * style instead, which in Firefox brings the default margins back and makes the lines overlap.
 */
export async function rasterise(element: Element, wantedScale: number): Promise<Blob> {
  const { width, height, scale } = pictureSize(element.scrollWidth, element.scrollHeight, wantedScale);
  const canvas = Object.assign(document.createElement("canvas"), { width, height });

  // Scaled in CSS: WebKit ignores an SVG's own scale for all that is positioned inside a foreignObject.
  const scaled = document.createElement("div");
  Object.assign(scaled.style, {
    width: `${element.scrollWidth}px`,
    transform: `scale(${scale})`,
    transformOrigin: "0 0",
  });
  scaled.append(element.cloneNode(true));

  const svg = document.createElementNS(SVG, "svg");
  const frame = document.createElementNS(SVG, "foreignObject");
  const style = document.createElementNS(SVG, "style");
  style.textContent = [...document.styleSheets]
    .flatMap(({ cssRules }) => [...cssRules].map(({ cssText }) => cssText))
    .join("");
  svg.dataset.theme = document.documentElement.dataset.theme;
  for (const box of [svg, frame]) {
    box.setAttribute("width", String(width));
    box.setAttribute("height", String(height));
  }
  frame.append(scaled);
  svg.append(style, frame);

  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(xmlOf(svg))}`;
  await image.decode();
  canvas.getContext("2d")?.drawImage(image, 0, 0);
  // A copy of a canvas is blank.
  const origin = element.getBoundingClientRect();
  for (const inner of element.querySelectorAll("canvas")) {
    const box = inner.getBoundingClientRect();
    const [x, y] = [box.x - origin.x, box.y - origin.y];
    canvas.getContext("2d")?.drawImage(inner, x * scale, y * scale, box.width * scale, box.height * scale);
  }
  const png = await new Promise<Blob | null>((done) => canvas.toBlob(done));
  // Safari limits the memory of all canvases together, and frees a dropped one late.
  canvas.width = 0;
  if (!png) throw new Error(`The browser gave no picture of ${width} by ${height} pixels.`);
  return png;
}
