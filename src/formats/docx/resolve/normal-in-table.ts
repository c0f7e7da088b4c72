import { fold, type Layer, type Row } from "../../../cascade/stack.ts";

/** By attribute, the values of the default paragraph style that give way in a table. */
const YIELDING: ReadonlyMap<string, { values: string[]; words: string }> = new Map([
  ["rPr.sz", { values: ["24"], words: "12 pt" }],
  ["pPr.jc", { values: ["left", "start"], words: "left alignment" }],
]);

/** Word takes a size of 10 pt for none. */
const NO_SIZE = "20";
const REASON = "in a document laid out as in Word 2010 or earlier, this value of it gives way in a table with a style";

/**
 * A paragraph's layers as they count in a cell of an older document. `normal` is the default paragraph style's id,
 * and `below` are the table style's layers and the defaults.
 */
export function withYieldingNormal(paragraph: Layer[], normal: string, below: Layer[]): Layer[] {
  const displaces = (name: string, own: string): boolean => {
    const { value = own } = fold({ layers: below.filter(({ id }) => id !== "default") }, name, true);
    return value !== own && !(name === "rPr.sz" && value === NO_SIZE);
  };
  const inactive: Layer["inactive"] = (name, value, block) =>
    block.style === normal && YIELDING.get(name)?.values.includes(value) && displaces(name, value) ? REASON : undefined;
  return paragraph.map((layer) => (layer.id === "paragraph-style" ? { ...layer, inactive } : layer));
}

/** Words a row in which the default paragraph style would have won outside the table. */
export function explainYielding(row: Row): void {
  const { name, winner, declarations } = row;
  const [first] = declarations;
  if (!winner || first?.reason !== REASON) return;
  const { label } = first.block;
  const source =
    winner.layer.id === "table-style" ? `the table style ${winner.block.label}` : "the document’s defaults";
  row.because = `this document is laid out as in Word 2010 or earlier, where the ${YIELDING.get(name)?.words} of ${label} gives way in a table, here to ${source}`;
  row.advice = `Set it in the table’s style to change it, or convert the document (File, Info, Convert) to let ${label} decide.`;
}
