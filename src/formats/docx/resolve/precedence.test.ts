import { describe, expect, it } from "vitest";
import { word } from "../testing/word.ts";

describe("a switch that is on in both the paragraph style and the character style", () => {
  const valueAfterBoth = async (name) => {
    const values = { [`rPr.${name}`]: true };
    const styles = [
      { id: "Normal", values },
      { id: "C", kind: "character", values },
    ];
    return (await word({ styles, body: [{ runs: [{ style: "C", text: "text" }] }] })).value("text", `rPr.${name}`);
  };

  it.each(["b", "bCs", "i", "iCs", "caps", "smallCaps", "strike", "outline", "shadow", "emboss", "imprint", "vanish"])(
    "cancels out for the toggle %s",
    async (name) => expect(await valueAfterBoth(name)).toBe("false"),
  );

  it.each(["dstrike", "noProof", "webHidden"])("stays on for %s, which is no toggle", async (name) =>
    expect(await valueAfterBoth(name)).toBe("true"),
  );
});

describe("precedence", () => {
  it("counts the table style as a third flip", async () => {
    const values = { "rPr.i": true };
    const { value } = await word({
      styles: [
        { id: "Normal", values },
        { id: "C", kind: "character", values },
        { id: "T", kind: "table", values },
      ],
      body: [{ style: "T", rows: [[{ body: [{ runs: ["twice", { style: "C", text: "thrice" }] }] }]] }],
    });
    expect([value("twice", "rPr.i"), value("thrice", "rPr.i")]).toEqual(["false", "true"]);
  });

  it.each([
    ["rPr.lang.eastAsia", "ja-JP", { "rPr.lang": "de-DE" }],
    ["rPr.rFonts.cs", "Arial", { "rPr.rFonts.ascii": "Georgia" }],
    ["pPr.framePr.w", "2000", { "pPr.framePr.h": 400 }],
  ])("inherits %s past a style that sets another part of the element", async (name, inherited, values) => {
    const styles = [
      { id: "Parent", values: { [name]: inherited } },
      { id: "Child", basedOn: "Parent", values },
    ];
    const { row } = await word({ styles, body: [{ style: "Child", runs: ["text"] }] });
    expect((await row("text", name)).raw).toBe(inherited);
  });

  it("lets a row's exception beat its table's own formatting", async () => {
    const centred = '<w:tblPr><w:jc w:val="center"/></w:tblPr>';
    const xml = `<w:tbl>${centred}<w:tr><w:tblPrEx><w:jc w:val="right"/></w:tblPrEx><w:tc><w:p/></w:tc></w:tr></w:tbl>`;
    const { lines } = await word({ body: [{ xml }] });
    expect(lines.find(({ type }) => type === "cell").attributes["tblPr.jc"].value).toBe("right");
  });

  it("lets direct formatting beat the list level, and choose another than the style's", async () => {
    const list = { "pPr.numPr.numId": 1 };
    const { value } = await word({
      lists: [[{ style: "Item", values: { "pPr.ind.left": 100 } }, { values: { "pPr.ind.left": 200 } }]],
      styles: [{ id: "Item", values: list }],
      body: [
        { values: { ...list, "pPr.ind.left": 300 }, runs: ["indented"] },
        { style: "Item", values: { "pPr.numPr.ilvl": 1 }, runs: ["demoted"] },
      ],
    });
    expect([value("indented", "pPr.ind.left"), value("demoted", "pPr.ind.left")]).toEqual(["300", "200"]);
  });

  it("takes no paragraph formatting from a character style", async () => {
    const styles = [{ id: "C", kind: "character", values: { "pPr.jc": "center" } }];
    const { value } = await word({ styles, body: [{ runs: [{ style: "C", text: "text" }] }] });
    expect(value("text", "pPr.jc")).toBeUndefined();
  });
});
