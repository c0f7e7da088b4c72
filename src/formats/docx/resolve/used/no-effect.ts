import type { Words } from "../../../../cascade/used.ts";
import type { ResultOf } from "../../../../cascade/vocabulary.ts";
import { LEVEL, NUM_ID } from "../../read/numbering.ts";
import { attributeOf, listedNames } from "../../vocabulary/attributes.ts";
import { oneOf, type WordStep } from "./context.ts";
import { AFTER, BEFORE } from "./spacing.ts";

interface Dependence {
  names: string[];
  /** The attribute that decides whether they have an effect. */
  on: string;
  /** Further attributes that `isIdle` looks at. */
  also?: string[];
  isIdle(value: string | undefined, declared: ResultOf): boolean;
  /** As a clause: "Underline is off". */
  reason: string;
  /** What to do to `on`, where that is not to change it: "Switch off". */
  verb?: string;
}

function stepFor({ names, on, also = [], isIdle, reason, verb = "Change" }: Dependence): WordStep {
  const remedy = ({ label, whereToChange }: Words): string =>
    `${verb} “${label(on)}” ${whereToChange(on)} for it to count.`;
  return {
    changes: oneOf(...names),
    reads: [on, ...also],
    apply(_, { name, declared }) {
      if (!isIdle(declared(on), declared)) return undefined;
      const sentence = ({ label }: Words): string => `${label(name)} has no effect, because ${reason}.`;
      return { value: null, label: reason, noun: `“${attributeOf(on).label}”`, rows: [on], sentence, remedy };
    },
  };
}

const isNone = (value: string | undefined): boolean => value === "none" || value === "nil";
const isNonZero = (value: string | undefined): boolean => Boolean(Number(value));

const border = (on: string): Dependence => ({
  names: ["sz", "color", "space", "shadow", "frame"].map((part) => `${on}.${part}`),
  on,
  isIdle: isNone,
  reason: `${attributeOf(on).label} is off`,
});

const shading = (on: string): Dependence[] => [
  {
    names: [`${on}.color`],
    on,
    isIdle: (value = "clear") => value === "clear" || value === "nil",
    reason: "the shading has no pattern",
  },
  { names: [`${on}.fill`], on, isIdle: (value) => value === "nil", reason: "the shading is off" },
  {
    names: [`${on}.fill`],
    on,
    isIdle: (value) => value === "solid",
    reason: "a solid pattern covers the shading’s fill",
  },
];

const inCharacters = (side: string): Dependence => ({
  names: [`pPr.ind.${side}`],
  on: `pPr.ind.${side}Chars`,
  isIdle: isNonZero,
  reason: "the indent is given in characters",
  verb: "Clear",
});

/** Settings that count only while another allows it. */
export function noEffectSteps(): WordStep[] {
  const borders = listedNames().filter((name) => /(Bdr|Borders)\.\w+$|^rPr\.bdr$/.test(name));
  const dependences: Dependence[] = [
    { names: ["rPr.u.color"], on: "rPr.u", isIdle: (value = "none") => isNone(value), reason: "Underline is off" },
    {
      names: ["rPr.smallCaps"],
      on: "rPr.caps",
      also: ["rPr.smallCaps"],
      isIdle: (value, declared) => value === "true" && declared("rPr.smallCaps") === "true",
      reason: "All caps is on",
      verb: "Switch off",
    },
    {
      names: ["rPr.shd.fill"],
      on: "rPr.highlight",
      isIdle: (value = "none") => !isNone(value),
      reason: "a highlight covers the shading",
      verb: "Clear",
    },
    { names: [LEVEL], on: NUM_ID, isIdle: (value) => !isNonZero(value), reason: "the paragraph is in no list" },
    ...[BEFORE, AFTER].map(
      ({ space, lines, auto }): Dependence => ({
        names: [space],
        on: lines,
        also: [auto],
        isIdle: (value, declared) => isNonZero(value) && declared(auto) !== "true",
        reason: "the space is given in lines",
        verb: "Clear",
      }),
    ),
    ...["left", "right", "firstLine", "hanging"].map(inCharacters),
    ...borders.map(border),
    ...["rPr", "pPr", "tcPr", "tblPr"].flatMap((group) => shading(`${group}.shd`)),
  ];
  return dependences.map(stepFor);
}
