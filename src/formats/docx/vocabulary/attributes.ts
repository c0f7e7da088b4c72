import type { AttributeInfo } from "../../../cascade/vocabulary.ts";
import { capitalised } from "../../../lib/wording.ts";
import { REGION_LABELS, splitRegion } from "../resolve/regions.ts";
import { attributeGroups, type ValueType } from "./attribute-table.ts";
import { TAB_ALIGNMENTS, TAB_LEADERS } from "./choices.ts";

export interface Attribute extends AttributeInfo {
  type: ValueType;
}

const HEADLINES = new Set(["rPr.rFonts.ascii", "rPr.sz", "rPr.color", "pPr.spacing.line"]);
const SUBTLE =
  /\.(lang|rtl|noProof|webHidden|kern|hint|outlineLvl|keep\w+|widowControl|cantSplit|suppress\w+|snapToGrid|kinsoku|wordWrap|\w+Punct|autoSpace\w+|adjustRightInd|textAlignment)\b/;
const ALIASES: Readonly<Record<string, string[]>> = {
  "rPr.rFonts.ascii": ["Font name", "Font family", "Typeface"],
  "rPr.sz": ["Font size", "Text size", "Point size"],
  "rPr.color": ["Colour", "Text colour"],
  "rPr.caps": ["Caps", "Capitals", "Uppercase"],
  "rPr.highlight": ["Highlight colour", "Text highlight colour"],
  "rPr.vertAlign": ["Superscript", "Subscript"],
  "rPr.spacing": ["Letter spacing", "Tracking"],
  "rPr.position": ["Position", "Baseline shift"],
  "pPr.jc": ["Align", "Justification", "Text alignment"],
  "pPr.ind.left": ["Indent", "Indent left"],
  "pPr.ind.right": ["Indent right"],
  "pPr.spacing.before": ["Spacing before"],
  "pPr.spacing.after": ["Spacing after"],
  "pPr.spacing.line": ["Line height", "Leading"],
  "pPr.contextualSpacing": ["Don't add space between paragraphs of the same style", "Contextual spacing"],
  "pPr.shd.fill": ["Shading", "Paragraph shading"],
  "tcPr.shd.fill": ["Cell shading", "Cell colour"],
};
export const TAB_STOP = /^pPr\.tabs\.(-?\d+)(\.leader)?$/;
const OTHER = "Other";

let known: Map<string, Attribute> | undefined;

function knownAttributes(): Map<string, Attribute> {
  if (known) return known;
  known = new Map();
  for (const [group, entries] of Object.entries(attributeGroups()))
    for (const [name, label, type] of entries)
      known.set(name, {
        label,
        group,
        type,
        order: known.size,
        headline: HEADLINES.has(name),
        aliases: ALIASES[name],
        subtle: SUBTLE.test(name),
      });
  return known;
}

export function listedNames(): string[] {
  return [...knownAttributes().keys()];
}

export function groupNames(): string[] {
  return [...Object.keys(attributeGroups()), OTHER, ...REGION_LABELS.values()];
}

/** "thinThickSmallGap" as "Thin thick small gap". */
export function inWords(name: string): string {
  return capitalised(name.replace(/([a-z])([A-Z\d])/g, (_, end, start) => `${end} ${start.toLowerCase()}`));
}

export function attributeOf(name: string): Attribute {
  const listed = knownAttributes().get(name);
  if (listed) return listed;
  const [region, inner] = splitRegion(name);
  if (region !== undefined) {
    const { label, order, type } = attributeOf(inner);
    const group = REGION_LABELS.get(region) ?? OTHER;
    return { label: `${label} (${group.toLowerCase()})`, group, order, type };
  }
  const [, position, leader] = TAB_STOP.exec(name) ?? [];
  if (position !== undefined) {
    const label = `Tab ${leader ? "leader" : "stop"} at ${Number(position) / 20} pt`;
    const order = Number(position) * 2 + (leader ? 1 : 0);
    return { label, group: "Tabs", order, type: leader ? TAB_LEADERS : TAB_ALIGNMENTS };
  }
  const dot = name.lastIndexOf(".");
  const element = knownAttributes().get(name.slice(0, dot));
  if (element)
    return {
      ...element,
      label: `${element.label}: ${name.slice(dot + 1)}`,
      type: "text",
      headline: false,
      aliases: undefined,
    };
  return {
    label: inWords(name.slice(name.indexOf(".") + 1).replaceAll(".", " ")),
    group: OTHER,
    order: 0,
    type: "text",
  };
}
