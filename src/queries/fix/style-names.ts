import type { Style } from "../../cascade/style.ts";
import type { Resolution } from "../../document/resolution.ts";
import type { Editing } from "../../formats/editing.ts";
import { capitalised } from "../../lib/wording.ts";
import { sortedNames } from "../explain/rows.ts";

const MOST_WORDS = 3;
const HUES: [upTo: number, name: string][] = [
  [15, "Red"],
  [45, "Orange"],
  [70, "Yellow"],
  [165, "Green"],
  [200, "Cyan"],
  [260, "Blue"],
  [295, "Purple"],
  [340, "Magenta"],
  [360, "Red"],
];

/** For a colour that is known by its numbers alone. */
function colourName(hex: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16)) as [
    number,
    number,
    number,
  ];
  const most = Math.max(red, green, blue);
  if (most - Math.min(red, green, blue) < 28) return most < 60 ? "Black" : most > 235 ? "White" : "Grey";
  const hue = ((Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI + 360) % 360;
  return HUES.find(([upTo]) => hue <= upTo)?.[1] ?? "Red";
}

/** "Italic", "9 pt", "Small caps", "Indent": what tells this setting in a style's name. */
function wordFor({ vocabulary }: Resolution, values: ReadonlyMap<string, string>, name: string): string {
  const { label, headline } = vocabulary.describe(name);
  const value = values.get(name) ?? "";
  const { text, swatch } = vocabulary.show(name, value, (other) => values.get(other));
  if (value === "true") return label;
  if (value === "false") return `No ${label.toLowerCase()}`;
  if (swatch && headline)
    return /^[\p{L} [\]]+$/u.test(text) && !/^[\da-f]{6}$/i.test(text) ? text : colourName(swatch);
  const isSize = headline && /^\d/.test(text) && /size/i.test(label);
  const speaks = /^\p{L}[^(,:]{2,24}$/u.test(text) && !/^(none|normal|auto\w*|single|on|off)$/i.test(text);
  return isSize || (speaks && !swatch) ? text : label;
}

/** A name that a designer might give: "Italic", "Body Centred", "Heading Bold 18 pt". */
export function suggestedName(
  resolution: Resolution,
  values: ReadonlyMap<string, string>,
  base: string | undefined,
): string {
  const { vocabulary } = resolution;
  const names = sortedNames(vocabulary, values.keys());
  // Leading and a font's further slots only follow the size and the font.
  const words = (headline: boolean): string[] =>
    names
      .filter((name) => (vocabulary.describe(name).headline === true) === headline)
      .map((name) => wordFor(resolution, values, name));
  const telling = words(true).filter(
    (word) => !names.some((name) => values.get(name) !== "true" && vocabulary.describe(name).label === word),
  );
  const chosen = [...new Set(telling.length > 0 ? telling : [...words(true), ...words(false)].slice(0, 2))].slice(
    0,
    MOST_WORDS,
  );
  const tail = chosen.map((word) => capitalised(word.replace(/[[\]:;,/]|\(.*\)/g, "").trim()));
  return [base, ...tail.filter((word) => word !== base)].filter(Boolean).join(" ");
}

/** Hands out names and ids that no other style has. */
export class NewStyles {
  private readonly editing: Editing;
  private readonly names: Set<string>;
  private readonly ids: Set<string>;

  /** `gone` are ids that edits have deleted: the file still has them. */
  constructor(editing: Editing, styles: readonly Style[], gone: Iterable<string>) {
    this.editing = editing;
    // Word wants a name to be unique across kinds, and in any letter case.
    this.names = new Set(styles.map(({ name }) => name.toLowerCase()));
    this.ids = new Set([...styles.map(({ id }) => id), ...gone].map((id) => id.toLowerCase()));
  }

  static of({ cascade, overlay }: Resolution, editing: Editing): NewStyles {
    const gone = overlay.edits.flatMap((edit) => (edit.op === "delete" ? edit.owner.id : []));
    return new NewStyles(editing, cascade.graph.styles, gone);
  }

  /** A sentence, if no new style can have this name. */
  whyNot(name: string): string | undefined {
    if (name.trim() === "") return "A style needs a name.";
    return this.names.has(name.toLowerCase())
      ? `There is a style named “${name}” already.`
      : this.editing.whyNotName(name);
  }

  /** The wanted name, or the nearest that is free. */
  take(kind: string, wanted: string): { id: string; name: string } {
    const stem =
      [wanted, `${wanted} Text`].find((each) => each.trim() !== "" && !this.editing.whyNotName(each)) ?? "Style";
    let name = stem;
    for (let number = 2; this.names.has(name.toLowerCase()); number += 1) name = `${stem} (${number})`;
    const id = this.editing.idFor(kind, name, (each) => this.ids.has(each.toLowerCase()));
    this.names.add(name.toLowerCase());
    this.ids.add(id.toLowerCase());
    return { id, name };
  }
}
