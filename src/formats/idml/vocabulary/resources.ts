import type { Role } from "../../../cascade/markup.ts";
import type { Resource, ResultOf } from "../../../cascade/vocabulary.ts";
import type { IdmlDocument } from "../read/document.ts";
import type { FontStatus } from "../read/fonts.ts";
import { withoutKey } from "../read/names.ts";
import { NO_PAINT, type Swatches } from "../read/swatches.ts";

/** Tells whether what an attribute colours is drawn at all. */
type IsDrawn = (resultOf: ResultOf) => boolean;

const always: IsDrawn = () => true;
const isOn =
  (name: string): IsDrawn =>
  (resultOf) =>
    resultOf(name) === "true";
const notZero =
  (name: string): IsDrawn =>
  (resultOf) =>
    Number(resultOf(name)) !== 0;

/** A line's colour, and that of its gaps, which a solid line does not have. */
function line(colour: string, gap: string, type: string, isDrawn: IsDrawn): [string, IsDrawn][] {
  const hasGaps: IsDrawn = (resultOf) => !/(Solid|^n)$/.test(resultOf(type) ?? "Solid");
  return [
    [colour, isDrawn],
    [gap, (resultOf) => hasGaps(resultOf) && isDrawn(resultOf)],
  ];
}

const textLine = (prefix: string, on = prefix): [string, IsDrawn][] =>
  line(`${prefix}Color`, `${prefix}GapColor`, `${prefix}Type`, isOn(on));

const stroke = (prefix: string, isDrawn = notZero(`${prefix}StrokeWeight`)): [string, IsDrawn][] =>
  line(`${prefix}StrokeColor`, `${prefix}StrokeGapColor`, `${prefix}StrokeType`, isDrawn);

const SIDES = ["Top", "Left", "Bottom", "Right"];

const OF_LETTERS: [string, IsDrawn][] = [
  ["FillColor", always],
  ["StrokeColor", notZero("StrokeWeight")],
  ...textLine("Underline"),
  ...textLine("StrikeThrough", "StrikeThru"),
];

const COLOURS: Partial<Record<Role, [string, IsDrawn][]>> = {
  marker: OF_LETTERS,
  run: [
    ...OF_LETTERS,
    ...textLine("RuleAbove"),
    ...textLine("RuleBelow"),
    ...textLine("ParagraphBorder", "ParagraphBorderOn"),
    ["ParagraphShadingColor", isOn("ParagraphShadingOn")],
  ],
  object: [["FillColor", always], ...line("StrokeColor", "GapColor", "StrokeType", notZero("StrokeWeight"))],
  cell: [["FillColor", always], ...SIDES.flatMap((side) => stroke(`${side}Edge`))],
  table: [
    ...SIDES.flatMap((side) => stroke(`${side}Border`)),
    ...["StartRow", "EndRow", "StartColumn", "EndColumn"].flatMap((band) =>
      stroke(
        band,
        (resultOf) => Number(resultOf(`${band}StrokeCount`)) > 0 && notZero(`${band}StrokeWeight`)(resultOf),
      ),
    ),
  ],
};

const FONT_STATUS: Record<FontStatus, Pick<Resource, "status" | "note" | "missing">> = {
  installed: { status: "Installed", note: "It was installed on the machine that exported the file." },
  missing: {
    status: "Missing",
    note: "It was not installed on the machine that exported the file, so InDesign drew another font.",
    missing: true,
  },
  unknown: { status: "Unknown", note: "The file does not say whether it was installed." },
};

function statusOf(swatches: Swatches, id: string): Pick<Resource, "status" | "note" | "missing"> {
  if (swatches.isMissing(id)) return { status: "Missing", note: "The document has no such swatch.", missing: true };
  const element = swatches.byId.get(id);
  if (!element) return { status: "Unknown", note: "The file does not define it." };
  const { Model, Space = "", Visible, BaseColor = "" } = element.attributes;
  if (element.name === "Tint") return { status: "Tint", note: `A tint of ${swatches.nameOf(BaseColor)}.` };
  if (element.name !== "Color") return { status: element.name === "MixedInk" ? "Mixed ink" : element.name };
  if (Visible === "false")
    return { status: "Unnamed", note: "It was mixed by hand, and is not in the Swatches panel." };
  const mix = swatches.mixOf(id);
  const note = mix === swatches.nameOf(id) ? undefined : mix;
  return { status: Model === "Spot" ? "Spot" : Space.replace("LAB", "Lab"), note };
}

export function resourcesOf({ fonts, swatches }: IdmlDocument, resultOf: ResultOf, role: Role): Resource[] {
  const resources: Resource[] = [];
  const family = role === "run" || role === "marker" ? resultOf("AppliedFont") : undefined;
  if (family) {
    const face = resultOf("FontStyle");
    const name = [family, face ?? ""].map(withoutKey).join(" ").trim();
    const status = FONT_STATUS[fonts.statusOf(family, face)];
    resources.push({ type: "font", name, attributes: ["AppliedFont", "FontStyle"], ...status });
  }
  for (const [attribute, isDrawn] of COLOURS[role] ?? []) {
    const id = isDrawn(resultOf) ? resultOf(attribute) : undefined;
    if (id === undefined || id.endsWith(NO_PAINT) || !swatches.has(id)) continue;
    const [name, swatch] = [swatches.nameOf(id), swatches.colourOf(id)];
    resources.push({ type: "swatch", name, swatch, attributes: [attribute], ...statusOf(swatches, id) });
  }
  return resources;
}
