/** By the file's word, the word in Word's dialogs. The common ones come first. */
export type Choices = Readonly<Record<string, string>>;

export const ALIGNMENTS = {
  left: "Left",
  center: "Centred",
  right: "Right",
  both: "Justified",
  distribute: "Distributed",
  lowKashida: "Justified, low kashida",
  mediumKashida: "Justified, medium kashida",
  highKashida: "Justified, high kashida",
  thaiDistribute: "Thai distributed",
};
export const TABLE_ALIGNMENTS = { left: "Left", center: "Centred", right: "Right" };
export const BORDER_LINES = {
  none: "None",
  nil: "None",
  single: "Single",
  double: "Double",
  dotted: "Dotted",
  dashed: "Dashed",
  thick: "Thick",
  triple: "Triple",
  dotDash: "Dot-dash",
  dotDotDash: "Dot-dot-dash",
  wave: "Wave",
  doubleWave: "Double wave",
  threeDEmboss: "3-D embossed",
  threeDEngrave: "3-D engraved",
  outset: "Outset",
  inset: "Inset",
};
export const UNDERLINES = {
  none: "None",
  single: "Single",
  words: "Words only",
  double: "Double",
  thick: "Thick",
  dotted: "Dotted",
  dottedHeavy: "Thick dotted",
  dash: "Dashed",
  dashedHeavy: "Thick dashed",
  dashLong: "Long dashes",
  dashLongHeavy: "Thick long dashes",
  dotDash: "Dot-dash",
  dashDotHeavy: "Thick dot-dash",
  dotDotDash: "Dot-dot-dash",
  dashDotDotHeavy: "Thick dot-dot-dash",
  wave: "Wave",
  wavyHeavy: "Thick wave",
  wavyDouble: "Double wave",
};

/** Each with Word's name for it, and its colour. */
export const HIGHLIGHTS: ReadonlyMap<string, [label: string, hex: string]> = new Map([
  ["yellow", ["Yellow", "FFFF00"]],
  ["green", ["Bright green", "00FF00"]],
  ["cyan", ["Turquoise", "00FFFF"]],
  ["magenta", ["Pink", "FF00FF"]],
  ["blue", ["Blue", "0000FF"]],
  ["red", ["Red", "FF0000"]],
  ["darkBlue", ["Dark blue", "000080"]],
  ["darkCyan", ["Teal", "008080"]],
  ["darkGreen", ["Green", "008000"]],
  ["darkMagenta", ["Violet", "800080"]],
  ["darkRed", ["Dark red", "800000"]],
  ["darkYellow", ["Dark yellow", "808000"]],
  ["darkGray", ["Grey 50%", "808080"]],
  ["lightGray", ["Grey 25%", "C0C0C0"]],
  ["black", ["Black", "000000"]],
  ["white", ["White", "FFFFFF"]],
]);
export const HIGHLIGHT_CHOICES = {
  none: "None",
  ...Object.fromEntries([...HIGHLIGHTS].map(([name, [label]]) => [name, label])),
};

const PERCENTAGES = [5, 10, 12.5, 15, 20, 25, 30, 35, 37.5, 40, 45, 50, 55, 60, 62.5, 65, 70, 75, 80, 85, 87.5, 90, 95];
export const SHADING_PATTERNS = {
  clear: "Clear",
  solid: "Solid",
  nil: "None",
  ...Object.fromEntries(PERCENTAGES.map((share) => [`pct${Math.floor(share)}`, `${share}%`])),
};
export const HEIGHT_RULES = { auto: "Automatic", atLeast: "At least", exact: "Exactly" };
export const WIDTH_UNITS = { dxa: "Points", pct: "Per cent", auto: "Automatic", nil: "None" };
export const TAB_ALIGNMENTS = {
  left: "Left",
  center: "Centre",
  right: "Right",
  decimal: "Decimal",
  bar: "Bar",
  num: "List tab",
  clear: "Cleared",
};
export const TAB_LEADERS = {
  none: "None",
  dot: "Dots",
  hyphen: "Dashes",
  underscore: "Line",
  heavy: "Thick line",
  middleDot: "Middle dots",
};
export const TEXT_DIRECTIONS = {
  lrTb: "Horizontal",
  tbRl: "Downwards",
  btLr: "Upwards",
  lrTbV: "Horizontal, Asian letters turned",
  tbRlV: "Downwards, Asian letters upright",
  tbLrV: "Downwards, lines left to right",
};
export const ANCHORS = { text: "Text", margin: "Margin", page: "Page" };
export const HORIZONTAL_PLACEMENTS = { ...TABLE_ALIGNMENTS, inside: "Inside", outside: "Outside" };
export const VERTICAL_PLACEMENTS = {
  top: "Top",
  center: "Centred",
  bottom: "Bottom",
  inline: "In line",
  inside: "Inside",
  outside: "Outside",
};
export const WRAPS = {
  auto: "Automatic",
  around: "Around",
  notBeside: "Above and below",
  tight: "Tight",
  through: "Through",
  none: "None",
};
export const EMPHASIS_MARKS = { none: "None", dot: "Dot", comma: "Comma", circle: "Circle", underDot: "Dot below" };
export const LINE_ALIGNMENTS = {
  auto: "Automatic",
  top: "Top",
  center: "Centre",
  baseline: "Baseline",
  bottom: "Bottom",
};
export const ANIMATIONS = {
  none: "None",
  blinkBackground: "Blinking background",
  lights: "Lights",
  antsBlack: "Marching black ants",
  antsRed: "Marching red ants",
  shimmer: "Shimmer",
  sparkle: "Sparkle",
};

/** The file's other words for a choice. Strict has `start` and `end`. */
export const SYNONYMS: ReadonlyMap<string, string> = new Map(
  Object.entries({ start: "left", end: "right", nil: "none" }),
);
