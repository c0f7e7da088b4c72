import { describe, expect, test } from "vitest";
import { buildIcml, type IdmlSpec, idmlParts } from "../../../builders/idml.ts";
import { resolve } from "../../../testing/resolve.ts";
import { ASSUMED } from "../resolve/assumptions.ts";
import { open, p, ROOT } from "../testing/documents.ts";

const BODY = 'AppliedParagraphStyle="ParagraphStyle/Body"';
const spec: IdmlSpec = {
  paragraphStyles: [{ name: "Body", values: { PointSize: 9 } }],
  stories: [{ paragraphs: [p("Body", "text")] }],
};
const story = (xml: string) => open({ ...spec, stories: [{ xml }] });
const inRanges = (xml: string) =>
  story(`<ParagraphStyleRange ${BODY}><CharacterStyleRange>${xml}</CharacterStyleRange></ParagraphStyleRange>`);
const paragraphsOf = ({ resolution: { content } }: Awaited<ReturnType<typeof open>>) =>
  content.paragraphs.map((each) => content.textOf(each));
const withStyles = (edit: (xml: string) => string) => {
  const parts = idmlParts(spec);
  return resolve({ ...parts, "Resources/Styles.xml": edit(parts["Resources/Styles.xml"]) });
};

describe("stories", () => {
  test("a range is one run in each of its paragraphs", async () => {
    const { runs } = await inRanges(
      "<Content>a<?ACE 18?><![CDATA[<b>]]></Content><XMLElement><Content>\uFEFFc</Content></XMLElement><Br/><Content>d</Content>",
    );
    expect(runs.map(({ text }) => text)).toEqual(["a<b>c\n", "d"]);
  });

  test("a paragraph goes on after its footnote, note and table", async () => {
    const table = { rows: [[{ paragraphs: [p("Body", "cell")] }, {}]] };
    const document = await open({}, [
      p(
        undefined,
        { text: "a", footnote: [p("Body", "foot")] },
        { text: "b", note: [p("Body", "note")] },
        { text: "c", table },
        "d",
      ),
    ]);
    expect(paragraphsOf(document)).toEqual(["a\u0004bc\u0016d", "\u0004\tfoot", "note", "cell", ""]);
    expect(document.runs.map(({ text }) => text).join("")).toBe("a\tfootbnoteccelld");
  });

  test("tracked changes and variables are marked", async () => {
    const change = (type: string) => `<Change ChangeType="${type}"><Content>x</Content></Change>`;
    const { runs } = await inRanges(
      `${change("InsertedText")}${change("DeletedText")}<TextVariableInstance ResultText="9"/>`,
    );
    expect(runs.map(({ mark }) => mark)).toEqual(["inserted", "deleted", "variable"]);
  });

  test("text outside any range is in [Basic Paragraph], and an end there closes the open paragraph", async () => {
    const document = await story(
      `<ParagraphStyleRange ${BODY}><Content>in</Content></ParagraphStyleRange><Br/><Content>out</Content>`,
    );
    expect(paragraphsOf(document)).toEqual(["in\n", "out"]);
    expect(document.run("out").PointSize).toMatchObject({ value: "12", assumed: [ASSUMED.outsideAnyRange] });
  });

  test("the properties of a wrapper are not the range's", async () => {
    const { run } = await inRanges(
      '<HyperlinkTextSource><Properties><Leading type="unit">1</Leading></Properties><Content>link</Content></HyperlinkTextSource>',
    );
    expect(run("link").Leading.value).toBe("Auto");
  });

  test("a cell with an absurd place takes the next one", async () => {
    const { resolution } = await inRanges(
      '<Table ColumnCount="2"><Cell Name="0:0"/><Cell Name="0:999999999"/></Table>',
    );
    expect(resolution.content.items.map(({ label }) => label)).toEqual(["Table", "Cell A1", "Cell B1", "Text frame"]);
  });

  test("a single file reads as a package does", async () => {
    const attributes = async (file: Parameters<typeof resolve>[0]) => (await resolve(file)).run("text");
    expect(await attributes(buildIcml(spec))).toEqual(await attributes(idmlParts(spec)));
  });
});

describe("styles", () => {
  test("a parent is found by name, as in a merged document", async () => {
    const { run, codes } = await withStyles((xml) =>
      xml.replaceAll('Self="ParagraphStyle/$ID', 'Self="mainParagraphStyle/$ID'),
    );
    expect([run("text").FillColor.source, codes]).toEqual([`main${ROOT}`, []]);
  });

  test("an undeclared root is empty, not missing", async () => {
    const { run, codes } = await withStyles((xml) =>
      xml.replace(/<ParagraphStyle Self="[^"]*No paragraph.*?<\/ParagraphStyle>/, ""),
    );
    expect([Object.keys(run("text")), codes]).toEqual([["PointSize"], []]);
  });

  test("a parent of another kind is reported", async () => {
    const { codes } = await withStyles((xml) =>
      xml.replaceAll(">$ID/[No paragraph style]<", ">CharacterStyle/$ID/[No character style]<"),
    );
    expect(codes).toContain("wrong-kind-parent");
  });

  test("nested styles may be child elements", async () => {
    const nested =
      '<NestedStyle AppliedCharacterStyle="Big" Delimiter="x"/></ParagraphStyle><CharacterStyle Self="CharacterStyle/Big" PointSize="30"/>';
    const { run } = await withStyles((xml) => xml.replace(/(Name="Body".*?)<\/ParagraphStyle>/, `$1${nested}`));
    expect(run("tex").PointSize.value).toBe("30");
  });

  test("groups, links and the document's own needs are read", async () => {
    const paragraphStyles = [
      { name: "Print:Head", next: "Notes", values: { EmptyGrepStyles: true } },
      { name: "Notes" },
    ];
    const { graph } = (await open({ paragraphStyles, footnoteStyle: "Notes" })).resolution.cascade;
    const links = [{ label: "next style", to: "ParagraphStyle/Notes" }];
    expect(graph.get("ParagraphStyle/Print%3aHead")).toMatchObject({
      name: "Head",
      group: "Print",
      links,
      needed: false,
      values: new Map(),
    });
    expect(graph.get("ParagraphStyle/Notes")?.needed).toBe(true);
  });
});

describe("damage", () => {
  test("a story is shown as far as it can be read, and a missing one is reported", async () => {
    const { "Stories/Story_u2.xml": _, ...parts } = idmlParts({
      stories: [{ paragraphs: [p(undefined, "kept", "lost")] }, {}],
    });
    parts["Stories/Story_u1.xml"] = parts["Stories/Story_u1.xml"].replace("lost", "<");
    const { runs, codes } = await resolve(parts);
    expect([runs.map(({ text }) => text), codes]).toEqual([["kept"], ["damaged-part", "missing-part"]]);
  });

  test("without its styles a document is refused", async () => {
    await expect(withStyles((xml) => xml.slice(0, 300))).rejects.toThrow("Resources/Styles.xml is damaged");
    const { "Resources/Styles.xml": _, ...parts } = idmlParts(spec);
    await expect(resolve(parts)).rejects.toThrow("holds the styles, is missing");
  });
});

test("no value and no source listing holds the document's words", async () => {
  const label = '<Properties><Label><KeyValuePair Key="a" Value="secret"/></Label></Properties>';
  const item = `<Rectangle Self="r" Name="secret" StrokeWeight="3">${label}<ObjectExportOption CustomAltText="secret"/><Image><Link LinkResourceURI="secret"/></Image></Rectangle>`;
  const loose = '<Change UserName="secret" ChangeType="InsertedText"><Content>secret</Content></Change>';
  const { resolution } = await story(
    `<CharacterStyleRange RubyString="secret" Tracking="5"><Content>secret</Content>${item}</CharacterStyleRange>${loose}`,
  );
  const { content, document } = resolution;
  const offsets = [
    content.runs.at(0),
    content.runs.at(1),
    content.paragraphs[0].at,
    content.items[0].at,
    content.items[1].at,
  ];
  const listings = offsets.map((at) => document.model.source({ part: "Stories/Story_u1.xml", at }).text).join();
  expect(listings).toMatch(/Tracking="5".*StrokeWeight="3"/s);
  expect(listings + JSON.stringify(content.markups.all.map(({ values }) => [...values]))).not.toContain("secret");
});

test("a design map with another root element is refused with that cause", async () => {
  await expect(resolve({ "designmap.xml": "<DesignMap/>" })).rejects.toThrow(
    "root element is <DesignMap>, and must be <Document>",
  );
});
