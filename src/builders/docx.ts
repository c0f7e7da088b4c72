import { escapeXml, printXml } from "../container/xml-excerpt.ts";
import type { XmlElement } from "../container/xml-tree.ts";
import { NAMESPACES } from "../formats/docx/read/namespaces.ts";
import { TABLE_SIZE_SETTING } from "../formats/docx/read/settings.ts";
import { type Child, valued } from "../formats/docx/write/element.ts";
import { numberingElement } from "../formats/docx/write/numbering.ts";
import { type PartType, zipDocument } from "../formats/docx/write/package.ts";
import { propertiesElement } from "../formats/docx/write/properties.ts";
import { settingsElement } from "../formats/docx/write/settings.ts";
import { type StyleFields, stylesElement } from "../formats/docx/write/styles.ts";
import { themeElement } from "../formats/docx/write/theme.ts";

/** By the names that `dump` prints: `{ "rPr.sz": 22, "rPr.b": true, "tblStylePr.firstRow.rPr.b": true }`. */
export type DocxValues = Record<string, string | number | boolean>;

export interface DocxStyle {
  id: string;
  kind?: "paragraph" | "character" | "table" | "numbering";
  name?: string;
  basedOn?: string;
  next?: string;
  link?: string;
  /** A style with the id `Normal` is the default without it. */
  isDefault?: boolean;
  values?: DocxValues;
}

interface Formatted {
  style?: string;
  values?: DocxValues;
}

/** Written as it is, for whatever the builder has no field for. */
interface Raw {
  xml: string;
}

export type DocxRun =
  | string
  | Raw
  | (Formatted & { text: string; tracked?: "inserted" | "deleted" })
  | (Formatted & { footnote: DocxBlock[] });

export interface DocxParagraph extends Formatted {
  runs: DocxRun[];
  /** The paragraph mark's own formatting. */
  mark?: DocxValues;
}

/** A row's `trPr` values go on its first cell. */
export type DocxCell = string | { values?: DocxValues; body: DocxBlock[] };

export interface DocxTable extends Formatted {
  rows: DocxCell[][];
}

export type DocxBlock = string | Raw | DocxParagraph | DocxTable;

export interface DocxLevel {
  format?: string;
  text?: string;
  style?: string;
  values?: DocxValues;
}

export interface DocxSpec {
  body: DocxBlock[];
  defaults?: DocxValues;
  /** Normal is added if it is not among them. */
  styles?: DocxStyle[];
  /** The levels of each list. The first list has `numId` 1. */
  lists?: DocxLevel[][];
  /** Colours go by the theme's names: `dk1`, `accent1`. */
  theme?: { headings: string; body: string; colours?: Record<string, string> };
  header?: DocxBlock[];
  footer?: DocxBlock[];
  /** Leaves out the compatibility settings that later versions of Word write. */
  word2007?: boolean;
  /** What a part's root element holds, in place of what would be built. */
  parts?: Partial<Record<"styles" | "numbering" | "settings", string>>;
}

const TEXT_WIDTH = 9000;
const DECLARATIONS = Object.entries(NAMESPACES)
  .map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`)
  .join(" ");

const mapOf = (values: DocxValues = {}): Map<string, string> =>
  new Map(Object.entries(values).map(([name, value]) => [name, String(value)]));
const compact = (element: Child): string =>
  element ? printXml(element).replace(/>\n */g, ">").replace(/\n */g, " ") : "";
const withNamespaces = (xml: string): string => xml.replace(/^<[\w:]+/, (start) => `${start} ${DECLARATIONS}`);

function properties(holder: string, { style, values }: Formatted, more?: Child): XmlElement | undefined {
  return propertiesElement(holder, mapOf(values), [valued(`w:${holder.replace("Pr", "Style")}`, style), more]);
}

class BodyWriter {
  readonly footnotes: string[] = [];
  private revisions = 0;

  blocks(blocks: DocxBlock[]): string {
    return blocks.map((block) => this.block(typeof block === "string" ? { runs: [block] } : block)).join("");
  }

  private block(block: Exclude<DocxBlock, string>): string {
    if ("xml" in block) return block.xml;
    if ("rows" in block) return this.table(block);
    const runs = block.runs.map((run) => this.run(typeof run === "string" ? { text: run } : run));
    return `<w:p>${compact(properties("pPr", block, properties("rPr", { values: block.mark })))}${runs.join("")}</w:p>`;
  }

  private run(run: Exclude<DocxRun, string>): string {
    if ("xml" in run) return run.xml;
    const wrap = (inner: string): string => `<w:r>${compact(properties("rPr", run))}${inner}</w:r>`;
    if ("footnote" in run) {
      const note = this.blocks(run.footnote);
      const id = this.footnotes.length + 1;
      this.footnotes.push(`<w:footnote w:id="${id}">${note}</w:footnote>`);
      return wrap(`<w:footnoteReference w:id="${id}"/>`);
    }
    const [wrapper, name] = run.tracked === "deleted" ? ["w:del", "w:delText"] : ["w:ins", "w:t"];
    const texts = run.text.split("\t").map((text) => `<${name} xml:space="preserve">${escapeXml(text)}</${name}>`);
    const written = wrap(texts.join("<w:tab/>"));
    if (!run.tracked) return written;
    this.revisions += 1;
    return `<${wrapper} w:id="${this.revisions}" w:author="Editor">${written}</${wrapper}>`;
  }

  private table(table: DocxTable): string {
    const rows = table.rows.map((row) => {
      const cells = row.map((cell) => (typeof cell === "string" ? { body: [cell] } : cell));
      const written = cells.map((cell) => `<w:tc>${compact(properties("tcPr", cell))}${this.blocks(cell.body)}</w:tc>`);
      return `<w:tr>${compact(properties("trPr", cells[0] ?? {}))}${written.join("")}</w:tr>`;
    });
    const columns = table.rows.reduce((most, row) => Math.max(most, row.length), 1);
    const grid = `<w:gridCol w:w="${Math.floor(TEXT_WIDTH / columns)}"/>`.repeat(columns);
    return `<w:tbl>${compact(properties("tblPr", table)) || "<w:tblPr/>"}<w:tblGrid>${grid}</w:tblGrid>${rows.join("")}</w:tbl>`;
  }
}

function stylesOf({ defaults, styles = [] }: DocxSpec): XmlElement {
  const all = styles.some(({ id }) => id === "Normal") ? styles : [{ id: "Normal" }, ...styles];
  const fields = ({ id, kind = "paragraph", name = id, basedOn, values, ...rest }: DocxStyle): StyleFields => ({
    isDefault: id === "Normal",
    ...rest,
    id,
    kind,
    name,
    parent: basedOn ?? null,
    values: mapOf(values),
  });
  return stylesElement(mapOf(defaults), all.map(fields));
}

function numberingOf(lists: DocxLevel[][]): XmlElement {
  return numberingElement(
    lists.map((levels, list) => [
      String(list + 1),
      levels.map(({ format = "decimal", text, style, values }, index) => ({
        index,
        format,
        text: text ?? `%${index + 1}.`,
        style,
        values: mapOf(values),
      })),
    ]),
  );
}

export function buildDocx(spec: DocxSpec): Uint8Array {
  const { lists, theme, word2007 } = spec;
  const writer = new BodyWriter();
  const parts = new Map<PartType, string>();
  let section = "";
  for (const [type, root] of [
    ["header", "w:hdr"],
    ["footer", "w:ftr"],
  ] as const) {
    const blocks = spec[type];
    if (!blocks) continue;
    parts.set(type, `<${root}>${writer.blocks(blocks)}</${root}>`);
    section += `<w:${type}Reference w:type="default" r:id="${type}"/>`;
  }
  parts.set(
    "document",
    `<w:document><w:body>${writer.blocks(spec.body)}<w:sectPr>${section}</w:sectPr></w:body></w:document>`,
  );
  parts.set("styles", compact(stylesOf(spec)));
  if (writer.footnotes.length > 0) parts.set("footnotes", `<w:footnotes>${writer.footnotes.join("")}</w:footnotes>`);
  if (lists) parts.set("numbering", compact(numberingOf(lists)));
  if (theme)
    parts.set(
      "theme",
      compact(themeElement(mapOf(theme.colours), mapOf({ majorHAnsi: theme.headings, minorHAnsi: theme.body }))),
    );
  const compatibility = mapOf({ compatibilityMode: 15, [TABLE_SIZE_SETTING]: 1 });
  if (!word2007) parts.set("settings", compact(settingsElement({ compatibility, colourMapping: undefined })));
  for (const [type, xml] of Object.entries(spec.parts ?? {}))
    parts.set(type as PartType, `<w:${type}>${xml}</w:${type}>`);
  return zipDocument(new Map([...parts].map(([type, xml]) => [type, withNamespaces(xml)])));
}
