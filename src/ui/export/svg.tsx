import { sectionsOf } from "../graph/branches.ts";
import { StillForest } from "../graph/Forest.tsx";
import { drawnNodes, flagsOf, highlightsOf } from "../graph/highlights.ts";
import { layoutOf } from "../graph/layout.ts";
import { getState } from "../store/store.ts";
import { renderOffscreen, xmlOf } from "./offscreen.ts";
import { currentOrigin } from "./report.ts";

const PAINT = ["fill", "stroke", "stroke-width", "stroke-dasharray", "stroke-linecap"];
const TYPE = ["fill", "font-size", "font-weight"];
const WIDEST_NAME = 420;

/** Drawing programs know no `color()`, which is how a browser writes a mixed colour. */
function plainColour(value: string): string {
  const channels = /^color\(srgb (\S+) (\S+) ([^\s)]+)/.exec(value)?.slice(1);
  return channels ? `rgb(${channels.map((channel) => Math.round(Number(channel) * 255)).join(", ")})` : value;
}

/** Writes the page's styles into the drawing as attributes, so that it stands alone. */
function standalone(svg: Element): string {
  const drawing = svg.cloneNode(true) as Element;
  const copies = [...drawing.querySelectorAll("*")];
  for (const [index, element] of [...svg.querySelectorAll("*")].entries()) {
    const [style, copy] = [getComputedStyle(element), copies[index] as Element];
    if (style.display === "none" && element.localName !== "title") copy.remove();
    // The ids of a web page's nodes are its file names, which redaction must not let out.
    for (const name of copy.getAttributeNames()) if (/^(data-|aria-|role$)/.test(name)) copy.removeAttribute(name);
    const properties = { text: TYPE, path: PAINT, rect: PAINT, circle: PAINT }[element.localName] ?? [];
    for (const property of properties) copy.setAttribute(property, plainColour(style.getPropertyValue(property)));
  }
  const ground = document.createElementNS(svg.namespaceURI, "rect");
  const surface = getComputedStyle(document.querySelector(".panel") ?? svg).backgroundColor;
  for (const [name, value] of Object.entries({ width: "100%", height: "100%", fill: surface }))
    ground.setAttribute(name, value);
  drawing.prepend(ground);
  drawing.setAttribute("font-family", getComputedStyle(svg).fontFamily);
  return xmlOf(drawing);
}

/** The whole graph of the kind in view, unfolded. */
export async function graphSvg(): Promise<Blob> {
  const { client, diff, reach, provenance, kind, document: view } = getState();
  const graph = await client?.ask("graph");
  const { file, olderFile, facts, cautions } = await currentOrigin();
  const nodes = drawnNodes(graph, diff).filter((node) => node.kind === (kind ?? view?.kinds[0]?.id));
  const { healthy, faults } = sectionsOf(nodes, new Set(), graph?.depthCap);
  const captions = [
    {
      heading: [olderFile === undefined ? file : `${file} compared with ${olderFile}`, ...facts].join(" · "),
      roots: [],
    },
    ...cautions.map((heading) => ({ heading, tone: "warning" as const, roots: [] })),
  ];
  const layout = layoutOf(
    [
      ...captions,
      ...faults,
      ...healthy.map((trees) => ({ ...trees, heading: faults.length > 0 ? "The rest" : undefined })),
    ],
    WIDEST_NAME,
  );
  const decoration = { highlights: highlightsOf(provenance?.columns ?? []), flags: flagsOf(diff, reach) };
  const text = await renderOffscreen(<StillForest layout={layout} decoration={decoration} />, standalone);
  return new Blob([text], { type: "image/svg+xml" });
}
