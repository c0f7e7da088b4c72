import { DOMParser } from "@xmldom/xmldom";
import fc from "fast-check";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";
import { element, inOrder, raw } from "./xml-node.ts";
import { writeFragment, writeXml } from "./xml-writer.ts";

test("any text comes back as it was written, in content and in an attribute", () => {
  const texts = fc.array(fc.constantFrom(..."<>&\"' \t\r\n]é😀a", "]]>", "<!--", "&amp;")).map((each) => each.join(""));
  const roundTrip = (text) => {
    const read = { content: "" };
    const parser = new SaxesParser();
    parser.on("opentag", ({ attributes }) => Object.assign(read, attributes));
    parser.on("text", (piece) => Object.assign(read, { content: read.content + piece }));
    parser.write(writeFragment(element("a", { value: text }, [text]))).close();
    expect(read).toEqual({ content: text, value: text });
  };
  fc.assert(fc.property(texts, roundTrip), { seed: 1 });
});

test("text, instructions, elements and raw XML keep their order, and what is absent is left out", () => {
  const children = ["a", { target: "ACE", data: "7" }, false, element("b"), undefined, raw("<c>"), raw(""), ""];
  expect(writeFragment(element("p:r", { n: 0, on: false, none: undefined }, children))).toBe(
    '<p:r n="0" on="false">a<?ACE 7?><b/><c></p:r>',
  );
});

test("line breaks never enter text", () => {
  const root = element("a", {}, [element("b", {}, ["x", element("c")]), element("d")]);
  expect(writeXml(root, { lineBreaks: true, instructions: [{ target: "aid", data: "x" }] }).split("\n")).toEqual([
    expect.stringMatching(/^<\?xml /),
    "<?aid x?>",
    "<a>",
    "<b>x<c/></b>",
    "<d/></a>",
  ]);
});

test("an element with very many children is written like any other", () => {
  const children = Array.from({ length: 500 }, (_, at) => element("b", { at }, ["<"]));
  const { documentElement } = new DOMParser().parseFromString(writeXml(element("a", {}, children)), "text/xml");
  expect([documentElement.lastChild.getAttribute("at"), documentElement.textContent]).toEqual(["499", "<".repeat(500)]);
});

test("children go into a schema's order, with strangers last", () => {
  const children = ["z", "b", "y", "a", "b"].map((name, at) => element(name, { at }));
  expect(inOrder(children, ["a", "b"]).map(({ attributes }) => attributes.at)).toEqual(["3", "1", "4", "0", "2"]);
});
