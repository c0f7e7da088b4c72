import { clamp } from "../../../lib/numbers.ts";
import { parseStructure } from "../read/lists.ts";
import { isNumber } from "../read/numbers.ts";
import type { Term } from "./terms.ts";
import { lengthInWords, parseAmount, parseLength, rounded, type Unit, type Units } from "./units.ts";
import type { ValueType } from "./value-type.ts";

/** A limit that is typed as it is shown may be rounded to just past itself. */
const LEEWAY = 0.005;
const SIDES = ["Top", "Left", "Bottom", "Right"];

function inRange(number: number | undefined, { range }: Term, leeway: number): string | undefined {
  if (number === undefined) return undefined;
  const [least, most] = range ?? [-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER];
  const limited = clamp(number, least, most);
  return Math.abs(limited - number) <= leeway ? String(limited) : undefined;
}

function numeric(
  noun: string,
  inWords: (number: number) => string,
  read: (typed: string) => number | undefined,
  leeway = 0,
): Required<Omit<ValueType, "choices">> {
  return {
    show: (value) => (isNumber(value) ? inWords(Number(value)) : undefined),
    parse: (typed, term) => inRange(read(typed), term, leeway),
    expects({ range, keywords }) {
      const limits = range ? ` from ${inWords(range[0])} to ${inWords(range[1])}` : "";
      return `It takes ${noun}${limits}${keywords[0] ? `, or ${keywords[0].words[0]}` : ""}.`;
    },
  };
}

/** `steps` is how many of the file's units make one of those shown. */
function plain(noun: string, suffixes: string[], steps = 1): ValueType {
  const [shown = ""] = suffixes;
  const read = (typed: string): number | undefined => {
    const amount = parseAmount(typed);
    const fits = amount && !amount.twelfths && ["", ...suffixes.map((each) => each.trim())].includes(amount.suffix);
    return fits ? amount.number * steps : undefined;
  };
  return numeric(noun, (number) => `${rounded(number / steps)}${shown}`, read);
}

const length = (unit: Unit): ReturnType<typeof numeric> =>
  numeric(
    "a length",
    (points) => lengthInWords(points, unit),
    (typed) => parseLength(typed, unit),
    LEEWAY,
  );

/** A comma before a digit is a decimal one. */
const partsOf = (typed: string): string[] => typed.split(/\s*(?:;|,(?!\d))\s*/);

/** A point or a dash pattern, which the file writes with spaces between. */
function lengths({ x }: Units): ValueType {
  const one = length(x);
  return {
    show(value, term) {
      const parts = value.trim().split(/\s+/);
      return parts.every(isNumber) ? parts.map((part) => one.show(part, term)).join(", ") : undefined;
    },
    parse(typed, term) {
      const parts = partsOf(typed).map((part) => one.parse(part, term));
      return parts.length % 2 === 0 && !parts.includes(undefined) ? parts.join(" ") : undefined;
    },
    expects: () => "It takes lengths in pairs, with commas between.",
  };
}

/** A frame's insets are a list, or one number for all sides; its wrap's offsets are a record. */
function sides({ x, y }: Units): ValueType {
  const typeOf = (index: number): ReturnType<typeof length> => length(index % 2 === 0 ? y : x);
  return {
    show(value, term) {
      const structure = parseStructure(value) ?? [value, value, value, value];
      const four = Array.isArray(structure) ? structure : SIDES.map((side) => structure[side]);
      const shown = four.map((part, index) => typeOf(index).show(String(part), term));
      if (shown.length !== SIDES.length || shown.includes(undefined)) return undefined;
      if (new Set(four).size === 1) return shown[0];
      return shown.map((text, index) => `${SIDES[index]?.toLowerCase()} ${text}`).join(", ");
    },
    parse(typed, term) {
      const parts = partsOf(typed);
      if (parts.length !== 1 && parts.length !== SIDES.length) return undefined;
      const four = SIDES.map((side, index) =>
        typeOf(parts.length === 1 ? 0 : index).parse(
          (parts[index] ?? typed).replace(RegExp(`^${side}`, "i"), ""),
          term,
        ),
      );
      if (four.includes(undefined)) return undefined;
      const [Top, Left, Bottom, Right] = four;
      return JSON.stringify(term.name.endsWith("InsetSpacing") ? four : { Bottom, Left, Right, Top });
    },
    expects: (term) => `${typeOf(0).expects(term)} Give one, or four: top, left, bottom, right.`,
  };
}

export function numberTypes(units: Units): Record<string, ValueType> {
  const degrees = ["°", "deg", "degrees"];
  return {
    ...Object.fromEntries(Object.entries(units).map(([kind, unit]) => [kind, length(unit)])),
    number: plain("a number", []),
    whole: numeric("a whole number", String, (typed) => (/^[-+]?\d+$/.test(typed) ? Number(typed) : undefined)),
    em: plain("a width", [" em"]),
    "%": plain("a percentage", ["%"]),
    "%/100": plain("a percentage", ["%"], 100),
    "°": plain("an angle", degrees),
    "°/100": plain("an angle", degrees, 100),
    lengths: lengths(units),
    sides: sides(units),
  };
}
