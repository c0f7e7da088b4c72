import type {
  AnchorLook,
  BaselineGrid,
  CellLook,
  FrameLook,
  ShapeLook,
  TableLook,
  TextAreaLook,
  ValueOf,
} from "../../../cascade/page-looks.ts";
import type { Rect } from "../../../lib/geometry.ts";
import { clamp } from "../../../lib/numbers.ts";
import { parseStructure } from "../read/lists.ts";
import type { Preferences } from "../read/preferences.ts";
import { numbersIn } from "../read/trees.ts";
import { CLOCKWISE_SIDES, numberIn, type Paints, sidesOf } from "./look-values.ts";

/** What a keyword stands for, by the first pattern that it matches. */
function chosen<T>(keyword: string | undefined, choices: [RegExp, T][], otherwise: T): T {
  return choices.find(([pattern]) => pattern.test(keyword ?? ""))?.[1] ?? otherwise;
}

const within =
  (value: ValueOf, element: string): ValueOf =>
  (name) =>
    value(`${element}.${name}`);

const fromLeft = (keyword: string | undefined, otherwise: number): number =>
  chosen(
    keyword,
    [
      [/Left/, 0],
      [/Right/, 1],
      [/Center/, 0.5],
    ],
    otherwise,
  );
const fromTop = (keyword: string | undefined, otherwise: number): number =>
  chosen(
    keyword,
    [
      [/Top/, 0],
      [/Bottom/, 1],
      [/Center/, 0.5],
    ],
    otherwise,
  );

function textAreaOf(value: ValueOf, insets: Rect): TextAreaLook {
  const justification = value("VerticalJustification");
  return {
    insets,
    firstBaseline: chosen<TextAreaLook["firstBaseline"]>(
      value("FirstBaselineOffset"),
      [
        [/Cap/, "cap-height"],
        [/XHeight/, "x-height"],
        [/Leading/, "leading"],
        [/Fixed/, "fixed"],
      ],
      "ascent",
    ),
    leastFirstBaseline: numberIn(value("MinimumFirstBaselineOffset")),
    verticalAlign: justification === "JustifyAlign" ? "justify" : fromTop(justification, 0),
  };
}

/** One length for all sides, or a list from the top anticlockwise. They count from the inner edge of the stroke. */
function insetsIn(text: string | undefined, stroke: number): Rect {
  const list = parseStructure(text ?? "");
  const [top = 0, left = top, bottom = top, right = top] = numbersIn(Array.isArray(list) ? list.join(" ") : text).map(
    (inset) => numberIn(String(inset)),
  );
  return { left: left + stroke, top: top + stroke, right: right + stroke, bottom: bottom + stroke };
}

function gridOf(value: ValueOf, preferences: Preferences): BaselineGrid {
  const own = within(value, "BaselineFrameGridOption");
  const [step, start, from] =
    own("UseCustomBaselineFrameGrid") === "true"
      ? [
          own("BaselineFrameGridIncrement"),
          own("StartingOffsetForBaselineFrameGrid") ?? "0",
          own("BaselineFrameGridRelativeOption") ?? "Inset",
        ]
      : ["BaselineDivision", "BaselineStart", "BaselineGridRelativeOption"].map((name) =>
          preferences.get("GridPreference", name),
        );
  return {
    step: Math.max(1, numberIn(step, 12)),
    start: numberIn(start, 36),
    from: chosen<BaselineGrid["from"]>(
      from,
      [
        [/Margin/, "margin"],
        [/Inset/, "inset"],
        [/Frame/, "frame"],
      ],
      "page",
    ),
  };
}

export function frameLook(value: ValueOf, paints: Paints, preferences: Preferences): FrameLook {
  const setting = within(value, "TextFramePreference");
  const ruleWeight = setting("ColumnRuleOverride") === "true" ? numberIn(setting("ColumnRuleStrokeWidth"), 1) : 0;
  const weight = paints.stroke(value, "Stroke", numberIn(value("StrokeWeight"), 1))?.weight ?? 0;
  const inside = chosen(
    value("StrokeAlignment"),
    [
      [/Inside/, 1],
      [/Outside/, 0],
    ],
    0.5,
  );
  return {
    ...textAreaOf(setting, insetsIn(setting("InsetSpacing"), weight * inside)),
    columns: clamp(Math.round(numberIn(setting("TextColumnCount"), 1)), 1, 40),
    gutter: numberIn(setting("TextColumnGutter"), 12),
    balanced: setting("VerticalBalanceColumns") === "true",
    columnRule: paints.stroke(setting, "ColumnRuleStroke", ruleWeight, "Color/Black"),
    ignoresWrap: setting("IgnoreWrap") === "true",
    grows: /Height|Width/.test(setting("AutoSizingType") ?? ""),
    grid: gridOf(value, preferences),
  };
}

function anchorOf(setting: ValueOf): AnchorLook {
  const point = setting("AnchorPoint") ?? "BottomRightAnchor";
  return {
    position: chosen<AnchorLook["position"]>(
      setting("AnchoredPosition"),
      [
        [/Above/, "above-line"],
        [/Anchored/, "custom"],
      ],
      "inline",
    ),
    point: { x: fromLeft(point, 0.5), y: fromTop(point, 0.5) },
    horizontal: {
      from: chosen<AnchorLook["horizontal"]["from"]>(
        setting("HorizontalReferencePoint"),
        [
          [/Anchor/, "anchor"],
          [/Column/, "column"],
          [/Margins/, "margins"],
          [/Page/, "page"],
        ],
        "frame",
      ),
      at: fromLeft(setting("HorizontalAlignment"), 0),
      offset: numberIn(setting("AnchorXoffset")),
    },
    vertical: {
      from: chosen<AnchorLook["vertical"]["from"]>(
        setting("VerticalReferencePoint"),
        [
          [/Column|Frame/, "frame"],
          [/Margins/, "margins"],
          [/Page/, "page"],
        ],
        "line",
      ),
      at: fromTop(setting("VerticalAlignment"), 0),
      offset: numberIn(setting("AnchorYoffset")),
    },
    spineRelative: setting("SpineRelative") === "true",
    spaceAbove: numberIn(setting("AnchorSpaceAbove")),
  };
}

function wrapOf(setting: ValueOf): ShapeLook["wrap"] {
  const type = chosen<NonNullable<ShapeLook["wrap"]>["type"] | undefined>(
    setting("TextWrapMode"),
    [
      [/BoundingBox/, "box"],
      [/Contour/, "outline"],
      [/JumpObject/, "jump"],
      [/NextColumn/, "next-column"],
    ],
    undefined,
  );
  if (!type || setting("Inverse") === "true") return undefined;
  const offsets = (parseStructure(setting("TextWrapOffset") ?? "") ?? {}) as Record<string, unknown>;
  const side = chosen<NonNullable<ShapeLook["wrap"]>["side"]>(
    setting("TextWrapSide"),
    [
      [/Left/, "left"],
      [/Right/, "right"],
      [/Towards/, "spine"],
      [/Away/, "away"],
      [/Largest/, "larger"],
    ],
    "both",
  );
  // An outline has one offset all round.
  return { type, side, offsets: sidesOf((edge) => numberIn(String(offsets[type === "outline" ? "Top" : edge]))) };
}

export function shapeLook(value: ValueOf, paints: Paints): ShapeLook {
  const blending = within(value, "TransparencySetting.BlendingSetting");
  const corner = value("TopLeftCornerOption") === undefined ? "Corner" : "TopLeftCorner";
  return {
    fill: paints.fill(value),
    stroke: paints.stroke(value, "Stroke", numberIn(value("StrokeWeight"), 1)),
    cornerRadius:
      value(`${corner}Option`) === "RoundedCorner" ? Math.max(0, numberIn(value(`${corner}Radius`), 12)) : 0,
    opacity: clamp(numberIn(blending("Opacity"), 100) / 100, 0, 1),
    darkens: /Multiply|Darken|Burn/.test(blending("BlendMode") ?? ""),
    hidden: value("Visible") === "false",
    printable: value("Nonprinting") !== "true",
    wrap: wrapOf(within(value, "TextWrapPreference")),
    anchor: anchorOf(within(value, "AnchoredObjectSetting")),
  };
}

export function tableLook(value: ValueOf, paints: Paints): TableLook {
  const count = (name: string): number => Math.max(0, Math.floor(numberIn(value(name))));
  return {
    spaceBefore: numberIn(value("SpaceBefore"), 4),
    spaceAfter: numberIn(value("SpaceAfter"), -4),
    headerRows: count("HeaderRowCount"),
    footerRows: count("FooterRowCount"),
    rightToLeft: value("TableDirection") === "RightToLeftDirection",
    border: CLOCKWISE_SIDES.map((side) =>
      paints.stroke(value, `${side}BorderStroke`, numberIn(value(`${side}BorderStrokeWeight`), 1), "Color/Black"),
    ),
  };
}

export function cellLook(value: ValueOf, paints: Paints): CellLook {
  return {
    ...textAreaOf(
      value,
      sidesOf((side) => numberIn(value(`Text${side}Inset`), 4)),
    ),
    fill: paints.colour(value, "Fill"),
    edges: CLOCKWISE_SIDES.map((side) => {
      const [weight, colour] = [value(`${side}EdgeStrokeWeight`), value(`${side}EdgeStrokeColor`)];
      if (weight === undefined && colour === undefined) return null;
      return paints.stroke(value, `${side}EdgeStroke`, numberIn(weight, 1), "Color/Black");
    }),
    rotation: numberIn(value("RotationAngle")),
  };
}
