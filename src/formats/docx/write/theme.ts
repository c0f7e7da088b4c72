import { element, type NewElement } from "../../../container/xml-node.ts";

const COLOURS = "dk1 lt1 dk2 lt2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink".split(" ");

/** Colours and fonts are keyed as in `Theme`. The rest is the least that the schema accepts. */
export function themeElement(colours: ReadonlyMap<string, string>, fonts: ReadonlyMap<string, string>): NewElement {
  const named = (name: string, children: NewElement[]): NewElement => element(name, { name: "Theme" }, children);
  const thrice = (name: string, child: NewElement): NewElement => element(name, {}, [child, child, child]);
  const colour = (name: string): NewElement =>
    element(`a:${name}`, {}, [element("a:srgbClr", { val: colours.get(name) ?? "000000" })]);
  const fontSet = (set: string): NewElement =>
    element(
      `a:${set}Font`,
      {},
      Object.entries({ latin: "HAnsi", ea: "EastAsia", cs: "Bidi" }).map(([name, entry]) =>
        element(`a:${name}`, { typeface: fonts.get(set + entry) ?? "" }),
      ),
    );
  const fill = element("a:solidFill", {}, [element("a:schemeClr", { val: "phClr" })]);
  return named("a:theme", [
    element("a:themeElements", {}, [
      named("a:clrScheme", COLOURS.map(colour)),
      named("a:fontScheme", ["major", "minor"].map(fontSet)),
      named("a:fmtScheme", [
        thrice("a:fillStyleLst", fill),
        thrice("a:lnStyleLst", element("a:ln", {}, [fill])),
        thrice("a:effectStyleLst", element("a:effectStyle", {}, [element("a:effectLst")])),
        thrice("a:bgFillStyleLst", fill),
      ]),
    ]),
  ]);
}
