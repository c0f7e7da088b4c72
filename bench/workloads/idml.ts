import { unzipSync, zipSync } from "fflate";
import { idmlParts } from "../../src/builders/idml.ts";
import { PARAGRAPH_ROOT } from "../../src/builders/idml-roots.ts";
import { packIdml } from "../../src/formats/idml/write/pack.ts";
import { type Palette, paragraphsOf, stylesOf } from "./book.ts";
import { Random, times } from "./random.ts";

export interface IdmlShape {
  runs: number;
  runsPerStory?: number;
  paragraphStyles?: number;
  grep?: boolean;
  seed?: number;
  /** 200 MB of them: as parts of their own, or as base64 in the spreads, where InDesign embeds them. */
  images?: "parts" | "spreads";
}

const ROOT_ATTRIBUTES = 280;
const IMAGES = 20;
const IMAGE_BYTES = 10_000_000;
const PATTERNS = ["\\d+", "\\b\\u\\l+", "\\b(garden|window|letter)\\b", "(?<=the )\\w+ing\\b", "^\\w+"];

const CHARACTER: Palette = {
  PointSize: times(12, (step) => 8 + step),
  FontStyle: ["Regular", "Italic", "Bold", "Bold Italic"],
  Tracking: [-10, 0, 10, 25, 50],
  FillColor: ["Color/Black", "Color/Paper"],
  Capitalization: ["Normal", "SmallCaps", "AllCaps"],
  BaselineShift: [0, 1, 2],
};
const PARAGRAPH: Palette = {
  ...CHARACTER,
  Leading: times(8, (step) => 11 + step),
  Justification: ["LeftAlign", "CenterAlign", "LeftJustified"],
  SpaceBefore: [0, 3, 6, 12],
  SpaceAfter: [0, 3, 6, 12],
  LeftIndent: [0, 12, 24],
};

function withEmbeddedImages(parts: Record<string, string>, random: Random): void {
  const spreads = Object.keys(parts).filter((path) => path.startsWith("Spreads/"));
  for (const [index, path] of spreads.slice(0, IMAGES).entries()) {
    const data = Buffer.from(random.bytes(IMAGE_BYTES)).toString("base64").replace(/.{76}/g, "$&\n");
    const image = `<Image Self="image${index}"><Properties><Contents><![CDATA[${data}]]></Contents></Properties></Image>`;
    const frame = `<Rectangle Self="picture${index}">${image}</Rectangle>`;
    parts[path] = (parts[path] as string).replace("</Spread>", `${frame}</Spread>`);
  }
}

function withImageParts(packed: Uint8Array, random: Random): Uint8Array {
  const images = times(IMAGES, (index) => [`Links/image${index}.jpg`, [random.bytes(IMAGE_BYTES), { level: 0 }]]);
  return zipSync({ ...unzipSync(packed), ...Object.fromEntries(images) });
}

export function idmlBook({
  runs,
  runsPerStory = 500,
  paragraphStyles = 400,
  grep,
  images,
  seed = 1,
}: IdmlShape): Uint8Array {
  const random = new Random(seed);
  const styles = {
    paragraph: stylesOf(random, "Paragraph ", paragraphStyles, PARAGRAPH),
    character: stylesOf(random, "Character ", 100, CHARACTER),
  };
  const stories = times(runs / runsPerStory, (index) => ({
    id: `u${index + 1}`,
    paragraphs: paragraphsOf(random, runsPerStory, styles, CHARACTER),
  }));
  const known = Object.entries(PARAGRAPH_ROOT);
  const root = times(ROOT_ATTRIBUTES, (index) => known[index] ?? [`FurtherSetting${index}`, 0]);
  const rules = (): { style: string; pattern: string }[] =>
    PATTERNS.map((pattern) => ({ style: random.pick(styles.character).name, pattern }));
  const parts = idmlParts({
    paragraphStyles: [
      { name: "[No paragraph style]", values: Object.fromEntries(root) },
      ...styles.paragraph.map((style) => ({ ...style, grep: grep ? rules() : undefined })),
    ],
    characterStyles: styles.character,
    stories,
    pages: stories.map(({ id }) => [{ id: `frame-${id}`, story: id }]),
  });
  // InDesign gives each element of a story an indented line.
  for (const [path, xml] of Object.entries(parts))
    if (path.startsWith("Stories/")) parts[path] = xml.replace(/></g, ">\n\t\t\t<");
  if (images === "spreads") withEmbeddedImages(parts, random);
  const packed = packIdml(Object.entries(parts));
  return images === "parts" ? withImageParts(packed, random) : packed;
}
