import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { buildDocx } from "../../builders/docx.ts";
import { buildIdml } from "../../builders/idml.ts";
import type { Edit } from "../../cascade/overlay.ts";
import { nodeHost } from "../../cli/node-host.ts";
import { inputOfBytes } from "../../container/source.ts";
import { openDocument } from "../../document/open.ts";
import { targetOf } from "../../document/places.ts";
import { Resolution } from "../../document/resolution.ts";
import { allDisagreements } from "../compare/rule-sets.ts";
import { diffOf } from "../compare/versions.ts";
import { dumpJson } from "../dump/json.ts";
import { dumpLines } from "../dump/lines.ts";
import { allFindings } from "../findings/index.ts";
import type { HitList } from "../hits/hit-list.ts";
import { reachOf } from "../what-if/reach.ts";

const one = <T>(...values: T[]) => fc.constantFrom(...values);
const maybe = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });
const valuesOf = (palette: Record<string, (string | number | boolean)[]>) =>
  fc
    .array(one(...Object.entries(palette).flatMap(([name, values]) => values.map((value) => [name, value]))), {
      maxLength: 3,
    })
    .map((entries) => Object.fromEntries(entries));
const PARAGRAPH_STYLES = ["P", "Q", "R", "Normal"];
const CHARACTER_STYLES = ["C", "D"];

function stylesOf(names: string[], fields: Record<string, fc.Arbitrary<unknown>>) {
  const basedOn = maybe(one(...names, "Gone"));
  return fc.tuple(...names.map((name) => fc.record({ name: one(name), id: one(name), basedOn, ...fields })));
}

function paragraphsOf(ofText: fc.Arbitrary<object>, ofParagraph: fc.Arbitrary<object>) {
  const run = fc.record({ text: one("a 1 ", "b c"), style: maybe(one(...CHARACTER_STYLES)), values: maybe(ofText) });
  const runs = fc.array(run, { minLength: 1, maxLength: 4 });
  const paragraph = fc.record({ style: one(...PARAGRAPH_STYLES), values: maybe(ofParagraph), runs });
  return fc.array(paragraph, { minLength: 8, maxLength: 14 });
}

const idmlValues = valuesOf({
  PointSize: [10, 12],
  StrokeColor: ["Swatch/None", "Color/Black"],
  Justification: ["LeftAlign", "Nonsense"],
  DropCapCharacters: [1, 2],
  Leading: ["Auto", 13, 20],
  GridAlignment: ["AlignBaseline"],
  Position: ["Superscript"],
  Underline: [true],
  UnderlineWeight: [2],
  BulletsAndNumberingListType: ["NumberedList"],
});
const idml = fc
  .record({
    paragraphStyles: stylesOf(PARAGRAPH_STYLES, {
      values: idmlValues,
      grep: maybe(
        fc.array(fc.record({ style: one(...CHARACTER_STYLES), pattern: one("\\d", "[ab]", " .") }), { maxLength: 3 }),
      ),
      nested: maybe(fc.tuple(fc.record({ style: one(...CHARACTER_STYLES), delimiter: one("AnyWord", "Dropcap") }))),
      lines: one(undefined, undefined, [{ style: "D", count: 1 }]),
    }),
    characterStyles: stylesOf(CHARACTER_STYLES, { values: idmlValues }),
    objectStyles: stylesOf(["O"], { values: valuesOf({ EnableFill: [true, false], FillColor: ["Color/Paper"] }) }),
    stories: fc.tuple(fc.record({ paragraphs: paragraphsOf(idmlValues, idmlValues) })),
    pages: one([[{ id: "frame", story: "u1", style: "O" }]]),
  })
  .map(buildIdml);

const ofWordText = {
  "rPr.rtl": [true],
  "rPr.szCs": [30],
  "rPr.vertAlign": ["superscript"],
  "rPr.shd.fill": ["000000"],
  "rPr.sz": [20, 24],
  "rPr.b": [true, false],
  "rPr.u": ["single"],
  "rPr.u.color": ["FF0000"],
};
const ofWordParagraph = {
  "pPr.contextualSpacing": [true],
  "pPr.spacing.before": [100, 200],
  "pPr.spacing.after": [100, 300],
  "pPr.ind.firstLine": [240],
  "pPr.ind.hanging": [240],
  "pPr.numPr.numId": [0, 1],
};
const wordStyle = valuesOf({ ...ofWordText, ...ofWordParagraph });
const docx = fc
  .record({
    paragraph: stylesOf(PARAGRAPH_STYLES, { values: wordStyle }),
    character: stylesOf(CHARACTER_STYLES, { values: valuesOf(ofWordText), kind: one("character") }),
    table: stylesOf(["T"], { values: wordStyle, kind: one("table") }),
    paragraphs: paragraphsOf(valuesOf(ofWordText), valuesOf(ofWordParagraph)),
    defaults: valuesOf(ofWordText),
    word2007: fc.boolean(),
  })
  .map(({ paragraph, character, table, paragraphs, ...rest }) =>
    buildDocx({
      ...rest,
      styles: [...paragraph, ...character, ...table],
      lists: [[{ values: { "pPr.ind.hanging": 360 } }]],
      body: [...paragraphs.slice(3), { style: "T", rows: [[{ body: paragraphs.slice(0, 3) }]] }],
    }),
  );

/** Without `layering`, the queries fold every attribute of every stack. */
async function open(bytes: Uint8Array, exhaustive: boolean) {
  const document = await openDocument(inputOfBytes("document", bytes), nodeHost);
  const { cascade } = document.model;
  if (exhaustive)
    vi.spyOn(document.model, "cascade").mockImplementation((...args) =>
      Object.assign(cascade(...args), { layering: undefined }),
    );
  const resolution = new Resolution(document);
  await resolution.prepareAll();
  return resolution;
}

/** Each gives one style a value, a parent or the lack of one, as another style has it; or edits a run. */
function editsOf({ cascade }: Resolution, picks: number[][]): Edit[] {
  const { styles } = cascade.graph;
  const declarations = styles.flatMap(({ values }) => [...values]);
  return picks.map(([kind, first, second]) => {
    const owner = { type: "style", id: styles[first % styles.length].id } as const;
    const [name, value] = declarations[second % declarations.length] ?? ["rPr.b", "true"];
    if (kind % 5 === 0) return { op: "parent", owner, parent: styles[second % styles.length].id };
    if (kind % 5 === 1) return { op: "set", owner: { type: first % 2 ? "run" : "paragraph", index: 2 }, name, value };
    return { op: "set", owner, name, value: kind % 5 === 2 ? null : value };
  });
}

const listed = ({ hitList, styles, ...rest }: { hitList: HitList; styles?: { id: string }[] }) =>
  JSON.stringify({ ...rest, styles: styles?.map(({ id }) => id), places: hitList.places.map(targetOf) });

async function answers(bytes: Uint8Array, older: Uint8Array, picks: number[][], exhaustive: boolean) {
  const resolution = await open(bytes, exhaustive);
  const edited = new Resolution(resolution.document, { edits: editsOf(resolution, picks) });
  const { shields, ...reach } = await reachOf(resolution, edited);
  const { changes, elsewhere } = await diffOf(await open(older, exhaustive), resolution);
  return {
    reach: [reach, ...shields].map(listed),
    disagreements: (await allDisagreements(resolution)).map(listed).sort(),
    diff: [...changes, { hitList: elsewhere }].map(listed),
    redundant: (await allFindings(resolution)).filter(({ code }) => code === "redundant-override"),
  };
}

afterEach(() => vi.restoreAllMocks());

describe.each([
  ["IDML", idml],
  ["DOCX", docx],
])("the shortcuts for %s", (_, documents) => {
  const picks = fc.array(fc.array(fc.nat(999), { minLength: 3, maxLength: 3 }), { minLength: 1, maxLength: 3 });

  it("give the answers that folding everything gives", { timeout: 120_000 }, async () => {
    const agree = async (...given: [Uint8Array, Uint8Array, number[][]]) => {
      expect(await answers(...given, false)).toEqual(await answers(...given, true));
    };
    await fc.assert(fc.asyncProperty(documents, documents, picks, agree), { seed: 8, numRuns: 40, endOnFailure: true });
  });

  it("write the lines of a dump as they are", { timeout: 120_000 }, async () => {
    const agree = async (bytes: Uint8Array) => {
      const resolution = await open(bytes, false);
      const lines = [...(await dumpLines(resolution))].map((line) => JSON.stringify(line));
      const pieces = Array.from(await dumpJson(resolution, undefined, (json) => json), (piece) => piece.slice());
      expect(Buffer.concat(pieces).toString().split("\n")).toEqual([...lines, ""]);
    };
    await fc.assert(fc.asyncProperty(documents, agree), { seed: 8, numRuns: 15, endOnFailure: true });
  });
});
