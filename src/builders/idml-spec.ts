import type { Path } from "../cascade/pages.ts";

/**
 * Attributes by their IDML names. `TextFramePreference.TextColumnCount` goes into that child element,
 * and a style is named as in `StyleSpec.name`.
 */
export type Values = Record<string, string | number | boolean>;

export interface NestedSpec {
  style?: string;
  /** One of InDesign's named delimiters, such as `AnyWord`; or give `characters`. */
  delimiter?: string;
  characters?: string;
  count?: number;
  upTo?: boolean;
}

/** An empty list clears the inherited one. */
export interface Formatted {
  values?: Values;
  nested?: NestedSpec[];
  grep?: { style: string; pattern: string }[];
  lines?: { style: string; count: number }[];
  tabs?: { position: number; alignment?: string; leader?: string }[];
  /** XML for the element's `Properties`, written as it is. */
  properties?: string;
}

export interface StyleSpec extends Formatted {
  /** "Group:Name" puts it in a group. `[Basic Paragraph]` and the roots go by their bracketed names. */
  name: string;
  /** The root by default; null writes no `BasedOn`. */
  basedOn?: string | null;
  /** Writes `BasedOn` as an XML attribute, as some generators do. */
  basedOnAsAttribute?: boolean;
  next?: string;
}

export interface RunSpec extends Pick<Formatted, "values" | "properties"> {
  /** May hold the characters of `SPECIAL_CHARACTER`, and "\n" for a paragraph's end. */
  text?: string;
  style?: string;
  conditions?: string[];
  /** Sets the run aside, as Track Changes and a hidden condition do. */
  aside?: "deleted" | "hidden";
  /** These follow the text. */
  variable?: string;
  footnote?: ParagraphSpec[];
  note?: ParagraphSpec[];
  table?: TableSpec;
  anchored?: ItemSpec;
  xml?: string;
}

export interface ParagraphSpec extends Formatted {
  style?: string;
  runs: (string | RunSpec)[];
}

export interface CellSpec {
  id?: string;
  style?: string;
  values?: Values;
  paragraphs?: ParagraphSpec[];
}

export interface TableSpec {
  id?: string;
  style?: string;
  values?: Values;
  headerRows?: number;
  footerRows?: number;
  /** Of the columns, 90 points each by default. */
  widths?: number[];
  rows: CellSpec[][];
}

export interface ItemSpec extends Pick<Formatted, "values" | "properties"> {
  id: string;
  /** The element; `TextFrame` where there is a story, else `Rectangle`. */
  type?: string;
  style?: string;
  /** Frames of one story are threaded in the order of the spec, unless `values` names their neighbours. */
  story?: string;
  /** On its page. Items without them are stacked down the page. */
  bounds?: [top: number, left: number, bottom: number, right: number];
  /** Its outline, in place of the rectangle of `bounds`. */
  paths?: Path[];
  /** Applied to `bounds`, about the page's top left corner. */
  transform?: [a: number, b: number, c: number, d: number, x: number, y: number];
  children?: ItemSpec[];
  /** Written after the children, as it is. */
  xml?: string;
}

export interface PageSpec {
  items?: ItemSpec[];
  /** Its number by default. */
  name?: string;
  size?: [width: number, height: number];
  /** Puts it on the spread of the page before, to the right of that. */
  facing?: boolean;
  /** Of the `Page`: `MarginPreference.Top`, or `AppliedMaster: "n"` to do without the parent page. */
  values?: Values;
  /** Of its `Spread`, if it starts one. */
  spreadValues?: Values;
  /** Written into the spread after the items, as it is. */
  xml?: string;
}

export interface FontSpec {
  family: string;
  /** `Regular` by default. */
  style?: string;
  /** `Installed` by default; `NotAvailable` or `Substituted` for a missing one. */
  status?: string;
}

export interface StorySpec {
  /** `u1`, `u2` and so on by default. */
  id?: string;
  /** Of the `Story`: its own defaults, `StoryPreference.StoryOrientation`. */
  values?: Values;
  paragraphs?: ParagraphSpec[];
  /** Written after the paragraphs, as it is. */
  xml?: string;
}

export interface IdmlSpec {
  /** A style with a root's name replaces that root. */
  paragraphStyles?: StyleSpec[];
  characterStyles?: StyleSpec[];
  objectStyles?: StyleSpec[];
  tableStyles?: StyleSpec[];
  cellStyles?: StyleSpec[];
  /** By name, each `Color/<name>`: four values are CMYK, three RGB. Black and Paper are always there. */
  colours?: Record<string, number[]>;
  /** Whether each is shown. */
  conditions?: Record<string, boolean>;
  conditionSets?: Record<string, Record<string, boolean>>;
  footnoteStyle?: string;
  stories?: StorySpec[];
  /** The items of each page. By default one page, with a frame for each story. */
  pages?: (ItemSpec[] | PageSpec)[];
  parentPage?: ItemSpec[] | PageSpec;
  /** By element and attribute: `GridPreference.BaselineDivision`, `ViewPreference.HorizontalMeasurementUnits`. */
  preferences?: Values;
  fonts?: FontSpec[];
  /** Written as it is at the end of each part, for whatever has no field here: layers, sections, tints, lists. */
  xml?: Partial<Record<"designMap" | "graphic" | "styles" | "preferences", string>>;
}
