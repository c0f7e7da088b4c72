import { buildIdml, type IdmlSpec, type ParagraphSpec, type StyleSpec } from "../../../builders/idml.ts";
import type { Settings } from "../../../document/resolution.ts";
import { resolve } from "../../../testing/resolve.ts";

export const PAGED = { ruleSet: "paged" };
export const ROOT = "ParagraphStyle/$ID/[No paragraph style]";

export const p = (style: string | undefined, ...runs: ParagraphSpec["runs"]): ParagraphSpec => ({ style, runs });

/** Resolves a document with these styles, and one story of these paragraphs. */
export const open = (spec: IdmlSpec, paragraphs: ParagraphSpec[] = [], settings?: Settings) =>
  resolve(buildIdml({ stories: [{ paragraphs }], ...spec }), settings);

/** The text, with brackets around what the rules style: `[…]` for the character style A, `{…}` for B. */
export async function styledBy(
  rules: Omit<StyleSpec, "name">,
  runs: ParagraphSpec["runs"],
  more: IdmlSpec = {},
  settings?: Settings,
) {
  const characterStyles = [
    { name: "A", values: { Tracking: 1 } },
    { name: "B", values: { Tracking: 2 } },
  ];
  const spec = { characterStyles, paragraphStyles: [{ name: "Body", ...rules }], ...more };
  const { resolution, runs: pieces } = await open(spec, [p("Body", ...runs)], settings);
  const texts = resolution.content.paragraphs.flatMap((each) =>
    resolution.pieces(each).map((piece) => resolution.textOf(piece)),
  );
  return pieces
    .map(
      ({ attributes }, index) =>
        ({ "1": `[${texts[index]}]`, "2": `{${texts[index]}}` })[attributes.Tracking?.value ?? ""] ?? texts[index],
    )
    .join("")
    .replace(/\]\[|\}\{/g, "");
}
