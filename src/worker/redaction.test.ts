import { strFromU8, strToU8, unzipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { Refusal } from "../container/errors.ts";
import { pdfText } from "../testing/pdf.ts";
import { QUESTIONS } from "./questions.ts";
import { PLANTED, PLANTED_DOCUMENTS } from "./testing/planted.ts";
import { filesOf, openSession } from "./testing/session.ts";

/** Every string of an answer, with the names of the last two fields on the way to it. */
function stringsIn(value, path) {
  if (typeof value === "string") return [[path.slice(-2).join("."), value]];
  if (value instanceof Uint8Array)
    return Object.entries(unzipSync(value)).flatMap(([name, part]) =>
      /\.(idml|docx)$/.test(name) ? [["bytes", name], ...stringsIn(part, path)] : [["bytes", name + strFromU8(part)]],
    );
  if (Array.isArray(value)) return value.flatMap((each) => stringsIn(each, path));
  return Object.entries(value ?? {}).flatMap(([key, each]) => [["key", key], ...stringsIn(each, [...path, key])]);
}

const distinct = (values) => [...new Map(values.map((each) => [JSON.stringify(each), each])).values()];
const indexes = (list) => list.map((_, index) => index);
const ATTRIBUTES = { idml: ["PointSize", "7"], docx: ["rPr.sz", "14"], css: ["font-size", "7px"] };

/** Of everything, whether or not a column leads there today. */
const originsIn = (content) =>
  [...content.paragraphs, ...content.items].flatMap((holder) =>
    [holder.at, ...(holder.type === "paragraph" ? content.runsOf(holder).map((run) => content.runs.at(run)) : [])].map(
      (at) => ({ part: holder.story.part, at }),
    ),
  );

/** It has all the text, in a font and size that differ, and some of its own. */
const pdfOf = (content) =>
  pdfText({
    size: 3,
    pages: [["Zqonly in the PDF", ...content.paragraphs.map((each) => content.textOf(each).trim())]],
  });

/** What the page could know by now, all of it from redacted answers. */
async function known({ ask, session }) {
  const lines = await ask("lines", 0, 1000);
  const styles = (await ask("graph")).nodes.map(({ id }) => `style:${id}`);
  const found = stringsIn(lines, []).filter(([path]) => /target$/i.test(path));
  const targets = distinct([...found.map(([, target]) => target), ...styles]);
  const tables = await Promise.all(targets.map((target) => ask("provenance", target)));
  const columns = tables.flatMap((table) => table.columns);
  const owners = distinct([...columns, ...tables.flatMap(({ slots }) => slots)].flatMap(({ owner }) => owner ?? []));
  const [name, value] = ATTRIBUTES[session.document.format.id];
  const names = distinct(tables.flatMap(({ rows }) => rows.map((row) => row.name)));
  return {
    targets,
    owners,
    name,
    names: names.filter((each) => /number|bullet|content|image|font|GREP|lvl/i.test(each)),
    origins: distinct([...columns.flatMap(({ origin }) => origin ?? []), ...originsIn(session.current.content)]),
    edits: owners.map((owner) => ({ op: "set", owner, name, value })),
    findings: await ask("findings"),
    settings: { ruleSet: session.current.ruleSet.id },
    pdf: await pdfOf(session.current.content),
  };
}

const once = () => [[]];
const eachTarget = ({ targets }) => targets.map((target) => [target]);
const LESSON_GOAL = { at: { style: "Body" }, type: "value", is: "1", say: "" };

/** For each question, the lists of arguments to ask it with. They are asked in this order. */
const CASES = {
  configure: ({ settings, edits }) => [[{ ...settings, edits: edits.slice(0, 4) }, true]],
  handles: ({ targets, edits }) => [[{ selection: targets[0], edits }]],
  graph: once,
  stories: once,
  lines: ({ targets }) => [[0, 1000, targets[0]]],
  start: eachTarget,
  lineOf: eachTarget,
  fromLine: () => [[0, 1]],
  neighbour: ({ targets }) => targets.map((target) => [target, "run", 1]),
  attachPdf: ({ pdf }) => [[new Map([["pdf", pdf]])]],
  pdfSummary: once,
  pdfWords: () => [[0]],
  pdfOutline: eachTarget,
  provenance: eachTarget,
  compare: ({ targets }) => targets.slice(0, 12).map((target) => [targets[1], target]),
  source: ({ origins }) => origins.map((origin) => [origin]),
  rolledUp: eachTarget,
  layout: ({ targets }) => targets.slice(0, 30).map((target) => [target]),
  findings: once,
  search: ({ names }) => ["q", "e", "4", "size set by hand"].map((phrase) => [phrase, names]),
  phrase: () =>
    [
      "size > 1",
      "markers",
      "unused",
      "page 99",
      "font is none such",
      "content is none such",
      "size from none such",
    ].map((phrase) => [phrase, 50]),
  hit: ({ findings }) => [
    [{ type: "text", text: "q" }, 0],
    ...indexes(findings).map((index) => [{ type: "finding", index }, 0]),
  ],
  spreads: once,
  spread: () => [[0], [1]],
  thumbnail: () => [[0]],
  location: ({ targets }) => targets.map((target) => [target, 0]),
  hitsAmong: ({ targets }) => [[{ type: "text", text: "q" }, targets]],
  overview: once,
  disagreements: once,
  reach: once,
  resources: once,
  units: once,
  attributeLabels: ({ owners, names }) => [[owners.slice(0, 3), names]],
  attributeCalled: ({ owners, names }) => ["size", "siz"].map((typed) => [typed, owners.slice(0, 3), names]),
  valueOffer: ({ owners, names }) => names.map((name) => [name, owners.slice(0, 4)]),
  valuesTyped: ({ owners, name }) => ["9pt", "wide"].map((typed) => [name, typed, owners[0]]),
  listForm: () => [["AllGREPStyles", null]],
  parseList: () => [["AllGREPStyles", [{ GrepExpression: "(" }]]],
  describeEdits: ({ edits }) => [[edits]],
  stepSetup: ({ name }) => [[{ type: "try", at: { style: "Body" }, attribute: name, example: [] }]],
  judgeTask: ({ name }) => [[[{ ...LESSON_GOAL, attribute: name }]]],
  proposeQuestion: ({ targets, name }) => [[{ target: targets[0], attribute: name }]],
  proposeGoal: ({ targets, name }) => [[{ target: targets[0], attribute: name }]],
  recordSolution: ({ targets, name }) => [[{ target: targets[0], attribute: name }]],
  reviewStep: ({ targets, name }) => [[{ type: "predict", at: { target: targets[0] }, attribute: name, choices: [] }]],
  saveCase: ({ targets }) => targets.map((selection) => [{ extent: "whole", selection }, strToU8("See redacted-1")]),
  cleanUp: () => [[{ skip: [], names: [], deleting: [] }]],
  fixFinding: ({ findings }) => indexes(findings).map((index) => [index]),
  styleAction: ({ targets }) => [
    ...targets.slice(0, 6).map((target) => [{ type: "create", target, kind: "paragraph", name: "New" }]),
    [{ type: "clear", query: { type: "text", text: "q" } }],
  ],
  saveCopy: once,
  editList: once,
  changeList: once,
  compareWith: (_, { older }) => (older ? [[filesOf("Zqolder.zip", older())]] : []),
  diff: once,
  followed: ({ targets }, { name, bytes, older = bytes }) =>
    targets.slice(0, 4).map((target) => [filesOf(name, older()), target]),
  olderPlace: eachTarget,
  placeInFile: eachTarget,
  reproduction: eachTarget,
};

/** The fields that hold the document's own words. Any other that is masked is missing from redact-fields.ts. */
const DOCUMENT_WORDS =
  /^((runs|parts|snippets|hits|pdfWords)\.text|\w+\.words|provenance\.title|context\.(before|after))$/;

test("every question has a case", () => {
  expect(Object.keys(CASES).sort()).toEqual(Object.keys(QUESTIONS).sort());
});

describe.each(PLANTED_DOCUMENTS)("$name", (planted) => {
  test("no answer holds a planted word, and only the document’s words are masked", async () => {
    const opened = await openSession(planted.name, planted.bytes());
    const { session, ask } = opened;
    await session.index(() => {});
    await opened.redact(true);
    const facts = await known(opened);
    const leaks = new Set();
    const masked = new Set();
    for (const [question, casesOf] of Object.entries(CASES)) {
      for (const args of casesOf(facts, planted)) {
        const answer = await ask(question, ...args).catch((error) => {
          // A web page has no style “Body”, so a lesson’s question fails there, with a masked message.
          if (error instanceof Refusal) return { fault: error.message };
          if (question !== "stepSetup" && question !== "judgeTask") throw error;
          return { words: error.stack };
        });
        for (const [path, text] of stringsIn(answer, [question])) {
          if (path === "layout.html" || path === "layout.selector") continue;
          for (const word of text.match(PLANTED) ?? []) leaks.add(`${word} in ${path} of ${question}`);
          const isMasked = /xx/i.test(text) && !/[^\P{L}x]/iu.test(text) && !text.startsWith('"');
          if (isMasked && !DOCUMENT_WORDS.test(path)) masked.add(`${path} of ${question}`);
        }
      }
    }
    expect([...leaks]).toEqual([]);
    expect([...masked]).toEqual([]);

    await opened.redact(false);
    const withoutRedaction = JSON.stringify(await ask("lines", 0, 1000)).match(PLANTED).length;
    expect(withoutRedaction).toBeGreaterThan(10);
  }, 120_000);
});
