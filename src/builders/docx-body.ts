import { type Child, element, type NewElement, type XmlNode } from "../container/xml-node.ts";
import { propertiesElement, valued } from "../formats/docx/write/properties.ts";
import type { DocxBlock, DocxFormatted, DocxRun, DocxTable, DocxValues } from "./docx-spec.ts";

const TEXT_WIDTH = 9000;

export const mapOf = (values: DocxValues = {}): Map<string, string> =>
  new Map(Object.entries(values).map(([name, value]) => [name, String(value)]));

function properties(holder: string, { style, values }: DocxFormatted, more?: Child): NewElement | undefined {
  if (style === undefined && !values && !more) return undefined;
  return propertiesElement(holder, mapOf(values), [valued(`w:${holder.replace("Pr", "Style")}`, style), more]);
}

/** Writes paragraphs and tables, and collects the footnotes that they hold. */
export class BodyWriter {
  readonly footnotes: NewElement[] = [];
  private revisions = 0;

  blocks(blocks: DocxBlock[]): XmlNode[] {
    return blocks.map((block) => this.block(typeof block === "string" ? { runs: [block] } : block));
  }

  private block(block: Exclude<DocxBlock, string>): XmlNode {
    if ("xml" in block) return block;
    if ("rows" in block) return this.table(block);
    const runs = block.runs.map((run) => this.run(typeof run === "string" ? { text: run } : run));
    return element("w:p", {}, [properties("pPr", block, properties("rPr", { values: block.mark })), ...runs]);
  }

  private run(run: Exclude<DocxRun, string>): XmlNode {
    if ("xml" in run) return run;
    const wrap = (inner: Child[]): NewElement => element("w:r", {}, [properties("rPr", run), ...inner]);
    if ("footnote" in run) {
      const note = this.blocks(run.footnote);
      const id = { "w:id": this.footnotes.length + 1 };
      this.footnotes.push(element("w:footnote", id, note));
      return wrap([element("w:footnoteReference", id)]);
    }
    const [wrapper, name] = run.tracked === "deleted" ? ["w:del", "w:delText"] : ["w:ins", "w:t"];
    const written = wrap(
      run.text
        .split("\t")
        .flatMap((text, index) => [index > 0 && element("w:tab"), element(name, { "xml:space": "preserve" }, [text])]),
    );
    if (!run.tracked) return written;
    this.revisions += 1;
    return element(wrapper, { "w:id": this.revisions, "w:author": "Editor" }, [written]);
  }

  private table(table: DocxTable): NewElement {
    const rows = table.rows.map((row) => {
      const cells = row.map((cell) => (typeof cell === "string" ? { body: [cell] } : cell));
      const written = cells.map((cell) => element("w:tc", {}, [properties("tcPr", cell), ...this.blocks(cell.body)]));
      return element("w:tr", {}, [properties("trPr", cells[0] ?? {}), ...written]);
    });
    const columns = table.rows.reduce((most, row) => Math.max(most, row.length), 1);
    const column = element("w:gridCol", { "w:w": Math.floor(TEXT_WIDTH / columns) });
    const grid = element("w:tblGrid", {}, Array(columns).fill(column));
    return element("w:tbl", {}, [properties("tblPr", table) ?? element("w:tblPr"), grid, ...rows]);
  }
}
