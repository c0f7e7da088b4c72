import type { Cause } from "../../../../../cascade/used.ts";
import { capitalised } from "../../../../../lib/wording.ts";
import { NO_PAINT } from "../../../read/swatches.ts";
import type { Step, Target } from "../context.ts";
import { numberIn } from "../lengths.ts";
import { isText } from "./helpers.ts";

interface Switch {
  /** The attributes that switch it. */
  by: [string, ...string[]];
  /** The settings that depend on it, less the switch itself. */
  settings: RegExp;
  /** A clause: "the underline is off". */
  state: string;
  /** "switch on Underline". */
  action: string;
  isOff(declared: Target["declared"], target: Target): boolean;
}

/** A switch that nothing sets is off, as it is in InDesign's own defaults. */
function onOff(name: string, settings: RegExp, noun: string, label = capitalised(noun)): Switch {
  const isOff: Switch["isOff"] = (declared) => declared(name) !== "true";
  return { by: [name], settings, state: `${noun} is off`, action: `switch on ${label}`, isOff };
}

function unless(name: string, wanted: string, settings: RegExp, state: string, action: string): Switch {
  return { by: [name], settings, state, action, isOff: (declared) => declared(name) !== wanted };
}

const LIST_TYPE = "BulletsAndNumberingListType";
const isNone = (value: string | undefined, none: string): boolean => (value ?? none) === none;

const SWITCHES: Switch[] = [
  onOff("Underline", /^Underline./, "underline"),
  onOff("StrikeThru", /^StrikeThrough/, "strikethrough"),
  onOff("RuleAbove", /^(RuleAbove.|KeepRuleAbove)/, "the rule above", "Rule above"),
  onOff("RuleBelow", /^RuleBelow./, "the rule below", "Rule below"),
  onOff("ParagraphBorderOn", /^(ParagraphBorder(?!On$)|MergeConsecutiveParaBorders)/, "the border", "Border"),
  onOff("ParagraphShadingOn", /^ParagraphShading(?!On$)/, "shading"),
  onOff("KeepLinesTogether", /^Keep(AllLinesTogether|FirstLines|LastLines)$/, "Keep lines together"),
  onOff("RubyFlag", /^Ruby(?!Flag$)/, "ruby"),
  onOff("Warichu", /^Warichu./, "warichu"),
  {
    ...onOff("Hyphenation", /^(Hyphenate|HyphenationZone|HyphenWeight)/, "hyphenation", "Hyphenate"),
    // The one switch that InDesign has on by default.
    isOff: (declared) => declared("Hyphenation") === "false",
  },
  unless(
    LIST_TYPE,
    "BulletList",
    /^Bullet(?!sAndNumbering)/,
    "the paragraph has no bullet",
    "set List type to Bullets",
  ),
  unless(LIST_TYPE, "NumberedList", /^(Applied)?Numbering/, "the paragraph has no number", "set List type to Numbers"),
  unless(
    "SpanColumnType",
    "SplitColumns",
    /^SplitColumn/,
    "the paragraph is not split into columns",
    "set Paragraph layout to Split columns",
  ),
  {
    by: ["SpanColumnType"],
    settings: /^(SpanColumnMin|SpanSplitColumnCount)/,
    state: "the paragraph keeps to its column",
    action: "set Paragraph layout to Span columns",
    isOff: (declared) => isNone(declared("SpanColumnType"), "SingleColumn"),
  },
  {
    by: ["GridAlignment"],
    settings: /^GridAlignFirstLineOnly$/,
    state: "the paragraph is not aligned to a grid",
    action: "set Align to grid",
    isOff: (declared) => isNone(declared("GridAlignment"), "None"),
  },
  {
    by: ["KentenKind"],
    settings: /^Kenten(?!Kind$)/,
    state: "the text has no kenten",
    action: "choose a kind of kenten",
    isOff: (declared) => isNone(declared("KentenKind"), "None"),
  },
  {
    by: ["DropCapLines", "DropCapCharacters"],
    settings: /^Drop[cC]ap/,
    state: "a drop cap needs both lines and characters",
    action: "set both",
    // Whichever of the two is 0 is the switch, and has the effect of turning it off.
    isOff: (declared, { name }) => {
      const zeros = ["DropCapLines", "DropCapCharacters"].filter((each) => !numberIn(declared(each)));
      return zeros.length > 0 && !zeros.includes(name);
    },
  },
  {
    by: ["StrokeColor"],
    settings: /^(Stroke(Weight|Tint|Alignment)|OverprintStroke|GradientStroke\w+|MiterLimit|EndJoin)$/,
    state: "the stroke has no colour",
    action: "give it a stroke colour",
    isOff: (declared) => isNone(declared("StrokeColor"), NO_PAINT),
  },
];

function stepOf({ by, settings, state, action, isOff }: Switch): Step {
  const cause: Cause = {
    value: null,
    label: state,
    noun: `the fact that ${state}`,
    rows: by,
    sentence: () => `It has no effect, as ${state}.`,
    remedy: ({ whereToChange }) => `To see it, ${action} ${whereToChange(by[0])}.`,
  };
  return {
    changes: (name) => settings.test(name),
    reads: by,
    apply: (_, target) => (isText(target) && isOff(target.declared, target) ? cause : undefined),
  };
}

/** Settings have no effect while their switch is off. */
export const SWITCH_STEPS: Step[] = SWITCHES.map(stepOf);
