import type {
  Break,
  FontLook,
  InkLook,
  ParagraphBox,
  ParagraphLook,
  ParagraphRule,
  TabStop,
  ValueOf,
} from "../../../cascade/page-looks.ts";
import { clamp } from "../../../lib/numbers.ts";
import { entriesOf } from "../read/lists.ts";
import { withoutKey } from "../read/names.ts";
import type { Preferences } from "../read/preferences.ts";
import { CAPS, shiftOf } from "./look.ts";
import { CLOCKWISE_SIDES, numberIn, type Paints, sidesOf } from "./look-values.ts";

export const BREAKS = new Map<string | undefined, Break>([
  ["NextColumn", "column"],
  ["NextFrame", "frame"],
  ["NextPage", "page"],
  ["NextOddPage", "odd-page"],
  ["NextEvenPage", "even-page"],
]);

const ALIGNMENTS = new Map<string, ParagraphLook["align"]>([
  ["CenterAlign", "centre"],
  ["CenterJustified", "centre"],
  ["RightAlign", "right"],
  ["RightJustified", "right"],
  ["ToBindingSide", "spine"],
  ["AwayFromBindingSide", "away"],
]);

const share = (percent: string | undefined, otherwise = 100): number => numberIn(percent, otherwise) / 100;

export function fontLook(value: ValueOf, preferences: Preferences): FontLook {
  const size = clamp(numberIn(value("PointSize"), 12), 0.1, 1296);
  const leading = numberIn(value("Leading"), -1);
  const shift = shiftOf(value("Position") ?? "");
  const script = (name: string, otherwise: number): number =>
    share(preferences.get("TextPreference", `${shift === "sub" ? "Sub" : "Super"}script${name}`), otherwise);
  const height = Math.max(0.01, share(value("VerticalScale")));
  const lift = shift ? size * script("Position", 33.3) * (shift === "sub" ? -1 : 1) : 0;
  return {
    family: withoutKey(value("AppliedFont") ?? ""),
    face: value("FontStyle") ?? "",
    size,
    leading: leading < 0 ? size * share(value("AutoLeading"), 120) : leading,
    autoLeading: leading < 0,
    scale: Math.max(0.01, height * (shift ? script("Size", 58.3) : 1)),
    stretch: Math.max(0.01, share(value("HorizontalScale"))) / height,
    tracking: numberIn(value("Tracking")) / 1000,
    rise: numberIn(value("BaselineShift")) + lift,
    caps: CAPS.get(value("Capitalization")),
    noBreak: value("NoBreak") === "true",
    fractions: value("OTFFraction") === "true",
  };
}

export function inkLook(value: ValueOf, paints: Paints): InkLook {
  const unfilled = value("FillColor") === "Swatch/None";
  return {
    colour: unfilled ? undefined : (paints.colour(value, "Fill", "Color/Black") ?? "#231f20"),
    outline: paints.stroke(value, "Stroke", numberIn(value("StrokeWeight"), 1)),
    underline: value("Underline") === "true",
    strike: value("StrikeThru") === "true",
  };
}

function tabsOf(list: string | undefined): TabStop[] {
  return entriesOf(list)
    .map(({ Position, Alignment, AlignmentCharacter, Leader = "" }) => ({
      position: numberIn(Position),
      align:
        Alignment === "CharacterAlign"
          ? AlignmentCharacter || "."
          : Alignment === "RightAlign"
            ? 1
            : Alignment === "CenterAlign"
              ? 0.5
              : 0,
      leader: Leader,
    }))
    .sort((a, b) => a.position - b.position);
}

function ruleOf(value: ValueOf, name: "RuleAbove" | "RuleBelow", paints: Paints): ParagraphRule | undefined {
  if (value(name) !== "true") return undefined;
  const number = (suffix: string, otherwise = 0): number => numberIn(value(name + suffix), otherwise);
  const stroke = paints.stroke(value, name, number("LineWeight", 1), "Text Color");
  const textWidth = value(`${name}Width`) === "TextWidth";
  return (
    stroke && {
      ...stroke,
      offset: number("Offset"),
      left: number("LeftIndent"),
      right: number("RightIndent"),
      textWidth,
    }
  );
}

function boxesOf(value: ValueOf, paints: Paints): ParagraphBox[] {
  const boxes: ParagraphBox[] = [];
  const offsets = (name: string): ParagraphBox["offsets"] => sidesOf((side) => numberIn(value(`${name}${side}Offset`)));
  if (value("ParagraphShadingOn") === "true") {
    const tinted: ValueOf = (name) => value(name) ?? (name === "ParagraphShadingTint" ? "20" : undefined);
    boxes.push({
      fill: paints.colour(tinted, "ParagraphShading", "Color/Black"),
      offsets: offsets("ParagraphShading"),
    });
  }
  if (value("ParagraphBorderOn") === "true") {
    const edges = CLOCKWISE_SIDES.map((side) =>
      paints.stroke(value, "ParagraphBorder", numberIn(value(`ParagraphBorder${side}LineWeight`), 1), "Color/Black"),
    );
    boxes.push({ edges, offsets: offsets("ParagraphBorder") });
  }
  return boxes;
}

function keepOf(value: ValueOf): ParagraphLook["keep"] {
  const lines = (name: string): number => {
    if (value("KeepLinesTogether") !== "true") return 1;
    return value("KeepAllLinesTogether") === "true" ? Number.POSITIVE_INFINITY : numberIn(value(name), 2);
  };
  return {
    first: lines("KeepFirstLines"),
    last: lines("KeepLastLines"),
    withNext: numberIn(value("KeepWithNext")),
    withPrevious: value("KeepWithPrevious") === "true",
  };
}

export function paragraphLook(value: ValueOf, paints: Paints, preferences: Preferences): ParagraphLook {
  const number = (name: string, otherwise = 0): number => numberIn(value(name), otherwise);
  const justification = value("Justification") ?? "";
  const dropCap = { lines: number("DropCapLines"), characters: number("DropCapCharacters") };
  const onGrid = value("GridAlignment") === "AlignBaseline";
  const withinStyle = number("SameParaStyleSpacing", -1);
  const columns = value("SpanColumnType");
  return {
    align: ALIGNMENTS.get(justification) ?? "left",
    justify:
      justification === "FullyJustified" ? "all" : justification.endsWith("Justified") ? "all-but-last" : undefined,
    leastSpace: clamp(share(value("MinimumWordSpacing"), 80), 0.5, 1),
    rightToLeft: value("ParagraphDirection") === "RightToLeftDirection",
    indents: { start: number("LeftIndent"), end: number("RightIndent"), first: number("FirstLineIndent") },
    spaceBefore: number("SpaceBefore"),
    spaceAfter: number("SpaceAfter"),
    spaceWithinStyle: withinStyle < 0 ? undefined : withinStyle,
    evenLeading: preferences.get("TextPreference", "UseParagraphLeading") === "true",
    tabs: tabsOf(value("TabList")),
    onGrid: onGrid ? (value("GridAlignFirstLineOnly") === "true" ? "first" : "all") : undefined,
    dropCap: dropCap.lines > 1 && dropCap.characters > 0 ? dropCap : undefined,
    keep: keepOf(value),
    startsIn: BREAKS.get(value("StartParagraph")),
    spansColumns: columns === "SpanColumns",
    split:
      columns === "SplitColumns"
        ? {
            count: clamp(Math.round(number("SpanSplitColumnCount", 2)), 2, 40),
            gutter: number("SplitColumnInsideGutter", 6),
          }
        : undefined,
    ruleAbove: ruleOf(value, "RuleAbove", paints),
    ruleBelow: ruleOf(value, "RuleBelow", paints),
    boxes: boxesOf(value, paints),
  };
}
