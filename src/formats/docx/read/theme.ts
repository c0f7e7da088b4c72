import type { Values } from "../../../cascade/chain.ts";
import { childNamed, type XmlElement } from "../../../container/xml-tree.ts";
import { capitalised } from "../../../lib/wording.ts";
import { HEX_COLOUR, nearlyEqual, shareOf, tinted } from "../vocabulary/colour.ts";
import type { DocumentSettings } from "./settings.ts";

/** A suffix to an attribute's name, for the font or colour that the file spells out beside a theme entry. */
export const PLAIN_VALUE = ".written";

const THEME_ATTRIBUTE = /^(.*)\.(?:(ascii|hAnsi|eastAsia|cs)[Tt]heme|theme(Fill)?(?:Color|Tint|Shade)?)$/;

/** The font or colour that an attribute such as `rPr.rFonts.asciiTheme` qualifies; undefined for any other. */
export function themedAttribute(name: string): string | undefined {
  if (name.endsWith(PLAIN_VALUE)) return name.slice(0, -PLAIN_VALUE.length);
  const [, element, slot, fill] = (name.includes("heme") && THEME_ATTRIBUTE.exec(name)) || [];
  if (element === undefined) return undefined;
  if (slot) return `${element}.${slot}`;
  if (fill) return `${element}.fill`;
  return element.endsWith("rPr.color") ? element : `${element}.color`;
}

/** The attributes that give a font or colour its theme entry, tint and shade. */
export function themeAttributes(name: string): string[] {
  if (/rFonts\.(ascii|hAnsi|eastAsia)$/.test(name)) return [`${name}Theme`];
  if (name.endsWith("rFonts.cs")) return [`${name}theme`];
  const element = name.endsWith("rPr.color") ? name : name.slice(0, name.lastIndexOf("."));
  if (name.endsWith(".fill")) return ["", "Tint", "Shade"].map((part) => `${element}.themeFill${part}`);
  return name.endsWith(".color") ? ["Color", "Tint", "Shade"].map((part) => `${element}.theme${part}`) : [];
}

export interface ThemeEntry {
  value: string;
  /** In Word's words: "Accent 1, darker 25%". */
  label: string;
  /** False where the document has no theme to look it up in. */
  found: boolean;
}

const SCRIPTS: [language: RegExp, script: string][] = [
  [/^ja\b/, "Jpan"],
  [/^ko\b/, "Hang"],
  [/^zh-(TW|HK|MO|Hant)/, "Hant"],
  [/^zh\b/, "Hans"],
  [/^(ar|fa|ur|ps)\b/, "Arab"],
  [/^(he|yi)\b/, "Hebr"],
  [/^th\b/, "Thai"],
  [/^(hi|mr|ne|sa)\b/, "Deva"],
  [/^bn\b/, "Beng"],
  [/^ta\b/, "Taml"],
  [/^te\b/, "Telu"],
  [/^km\b/, "Khmr"],
];
const FONT_ENTRY = /^(major|minor)(Ascii|HAnsi|EastAsia|Bidi)$/;
const USUAL_MAPPING = new Map(Object.entries({ t1: "dark1", t2: "dark2", bg1: "light1", bg2: "light2" }));

/** A theme's fonts and colours, as the document's settings pick from them. */
export class Theme {
  readonly exists: boolean;
  /** By the theme's own names: `dk1`, `accent1`. */
  readonly colours = new Map<string, string>();
  /** By entry: `minorHAnsi`. Empty where the theme leaves the choice to the text's language. */
  readonly fonts = new Map<string, string>();
  private readonly settings: DocumentSettings;

  constructor(root: XmlElement | undefined, settings: DocumentSettings) {
    const elements = childNamed(root, "a:themeElements");
    this.exists = elements !== undefined;
    this.settings = settings;
    for (const { name, children } of childNamed(elements, "a:clrScheme")?.children ?? []) {
      const colour = children[0]?.attributes.lastClr ?? children[0]?.attributes.val ?? "";
      if (HEX_COLOUR.test(colour)) this.colours.set(name.slice("a:".length), colour.toUpperCase());
    }
    for (const set of ["major", "minor"]) {
      const fonts = childNamed(childNamed(elements, "a:fontScheme"), `a:${set}Font`);
      if (!fonts) continue;
      const typeface = (name: string, language = ""): string => {
        const script = SCRIPTS.find(([pattern]) => pattern.test(language))?.[1];
        const forScript = script && fonts.children.find(({ attributes }) => attributes.script === script);
        return (forScript || childNamed(fonts, name))?.attributes.typeface ?? "";
      };
      this.fonts.set(`${set}Ascii`, typeface("a:latin"));
      this.fonts.set(`${set}HAnsi`, typeface("a:latin"));
      this.fonts.set(`${set}EastAsia`, typeface("a:ea", settings.themeLanguages?.["w:eastAsia"]));
      this.fonts.set(`${set}Bidi`, typeface("a:cs", settings.themeLanguages?.["w:bidi"]));
    }
  }

  /** Puts the theme's fonts and colours in place of the plain ones. */
  apply(values: Map<string, string>): void {
    let names: Set<string> | undefined;
    for (const key of values.keys()) {
      const name = themedAttribute(key);
      if (name !== undefined) names = (names ?? new Set<string>()).add(name);
    }
    for (const name of names ?? []) {
      const written = values.get(name);
      const entry = this.entry(name, values);
      if (!entry || entry.value === written) continue;
      values.set(name, entry.value);
      if (written !== undefined) values.set(name + PLAIN_VALUE, written);
    }
  }

  /** The entry that gave `name` its value. None once a what-if has put a plain value there. */
  entryBehind(name: string, values: Values): ThemeEntry | undefined {
    const entry = this.entry(name, values);
    return entry && entry.value === values.get(name) ? entry : undefined;
  }

  /** For a role such as `t1`, `bg2` or `accent1`, which the settings map to one of the theme's colours. */
  colourFor(role: string): string | undefined {
    const mapped = this.settings.colourMapping?.[`w:${role}`] ?? USUAL_MAPPING.get(role) ?? role;
    return this.colours.get(
      mapped.replace("dark", "dk").replace("light", "lt").replace("followedHyper", "folH").replace("hyper", "h"),
    );
  }

  private entry(name: string, values: Values): ThemeEntry | undefined {
    const [entry, tint, shade] = themeAttributes(name).map((each) => values.get(each));
    if (entry === undefined) return undefined;
    const plain = values.get(name);
    return name.includes("rFonts") ? this.font(entry, plain) : this.colour(entry, plain, shareOf(tint), shareOf(shade));
  }

  private font(entry: string, plain: string | undefined): ThemeEntry | undefined {
    const [, set, script] = FONT_ENTRY.exec(entry) ?? [];
    if (!set) return undefined;
    const latin = script === "Ascii" || script === "HAnsi";
    const role = set === "major" ? "Headings" : "Body";
    const label = latin ? role : `${role} (${script === "Bidi" ? "complex scripts" : "Asian"})`;
    const found = this.fonts.get(entry);
    return { value: found ?? plain ?? (latin ? "Calibri" : ""), label, found: found !== undefined };
  }

  private colour(entry: string, plain: string | undefined, tint?: number, shade?: number): ThemeEntry | undefined {
    const base = this.colourFor(entry.replace(/^text/, "t").replace(/^background/, "bg"));
    if (base === undefined) return undefined;
    const share = tint ?? shade;
    const name = capitalised(entry.replace(/\d|[A-Z]/, (start) => ` ${start.toLowerCase()}`));
    if (share === undefined) return { value: plain?.toUpperCase() === base ? plain : base, label: name, found: true };
    const value = tinted(base, tint, shade);
    return {
      // Word stores its own result beside the entry, and rounds a little differently.
      value: plain !== undefined && HEX_COLOUR.test(plain) && nearlyEqual(plain, value) ? plain : value,
      label: `${name}, ${tint === undefined ? "darker" : "lighter"} ${Math.round((1 - share) * 100)}%`,
      found: true,
    };
  }
}
