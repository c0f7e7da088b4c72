import { describe, expect, test, vi } from "vitest";
import { buildIdml } from "../builders/idml.ts";
import { PLANTED, PLANTED_DOCUMENTS } from "./testing/planted.ts";
import { filesOf, openSession } from "./testing/session.ts";

const paragraphs = (count: number) =>
  Array.from({ length: count }, (_, at) => ({ style: "Body", runs: [`Line ${at}`] }));
const book = (size = 10, stories = 1, length = 3) =>
  buildIdml({
    paragraphStyles: [{ name: "Body", values: { PointSize: size } }],
    conditions: { Offer: true },
    conditionSets: { Trade: { Offer: false } },
    stories: Array.from({ length: stories }, (_, at) => ({ id: `chapter${at}`, paragraphs: paragraphs(length) })),
  });
const longBook = () => book(10, 12, 200);
const EDIT = { op: "set", owner: { type: "style", id: "ParagraphStyle/Body" }, name: "PointSize", value: "14" };
const planted = (ending: string) => PLANTED_DOCUMENTS.find(({ name }) => name.endsWith(ending));

describe("opening", () => {
  test("reads a screenful, and the rest when it is indexed", async () => {
    const { session } = await openSession("a.idml", longBook());
    expect(session.view()).toMatchObject({ indexed: false, lines: expect.toSatisfy((n) => n >= 120 && n < 2400) });
    const report = vi.fn();
    await session.index(report);
    expect([session.view().indexed, session.view().runs, report.mock.calls.length > 0]).toEqual([true, 2400, true]);
  });

  test("passes over a rule set and options from a link to another document", async () => {
    const { session } = await openSession("a.idml", book(), { ruleSet: "word", options: { "condition-set": "None" } });
    expect([session.view().ruleSet, session.current.settings.options]).toEqual(["indesign", undefined]);
  });

  test("reads on as far as a link points, and refuses a place that is not there", async () => {
    const { session } = await openSession("a.idml", longBook());
    expect(session.find("text:5:0:chapter6")?.paragraph.ordinal).toBe(5);
    expect(session.document.complete).toBe(false);
    expect(() => session.place("text:0:0:absent")).toThrow("not in this document");
  });
});

describe("settings", () => {
  test("an edit leaves the original as it is, and undoing it goes back to that very resolution", async () => {
    const { session } = await openSession("a.idml", book());
    const { original } = session;
    session.configure({ ruleSet: "indesign", edits: [EDIT] }, false);
    const edited = session.current;
    expect([session.original === original, edited === original, original.superseded]).toEqual([true, false, false]);
    session.configure({ ruleSet: "indesign", edits: [EDIT] }, true);
    expect(session.current).toBe(edited);
    session.configure({ ruleSet: "indesign" }, false);
    expect([session.current === original, edited.superseded]).toEqual([true, true]);
  });

  test("a refused option changes nothing", async () => {
    const { session } = await openSession("a.idml", book());
    const { current } = session;
    expect(() => session.configure({ ruleSet: "indesign", options: { "condition-set": "None" } }, true)).toThrow(
      "None",
    );
    expect([session.current === current, current.superseded, session.redact]).toEqual([true, false, false]);
  });
});

test("a file that can’t be compared leaves the comparison before it", async () => {
  const { session, ask } = await openSession("a.idml", book());
  await session.compareWith(filesOf("old.idml", book(9)));
  await expect(session.compareWith(filesOf("bad.idml", "no document"))).rejects.toThrow();
  expect(await ask("diff")).toMatchObject({ olderName: "old.idml", changes: [{ name: "Body" }] });
  await session.compareWith(undefined);
  expect(await ask("diff")).toBeUndefined();
});

describe("with Redact on", () => {
  test("a field that nobody has listed is masked, at any depth", async () => {
    const { session, redact } = await openSession("a.idml", book());
    await redact(true);
    const answer = { fresh: "Secret 1", rows: [{ label: "Size", more: new Map([["Key", ["Word"]]]) }], count: 3 };
    expect(session.redacted("newQuestion", answer)).toEqual({
      fresh: "Xxxxxx 0",
      rows: [{ label: "Size", more: new Map([["Xxx", ["Xxxx"]]]) }],
      count: 3,
    });
    expect(session.redacted("newQuestion", "Secret")).toBe("Xxxxxx");
  });

  test("a link leads to the same place in a fresh session without Redact, even past what is read", async () => {
    const first = await openSession("a.idml", longBook());
    await first.redact(true);
    const link = await first.ask("start", "text:5:0:chapter11");
    expect(link).toMatch(/^text:5:0:redacted-\d+$/);
    expect(await (await openSession("b.idml", longBook())).ask("start", link)).toBe("text:5:0:chapter11");
  });

  test("the page’s handles go to stand-ins and back, and still work", async () => {
    const { name, bytes } = planted(".epub");
    const { ask, redact } = await openSession(name, bytes());
    const selection = await ask("start");
    const options = { "sheets-off": JSON.stringify(["OEBPS/Zqpart/Zqchapter_files/Zqchapter.css"]) };
    await redact(true);
    const held = await ask("handles", { selection, options });
    expect(JSON.stringify(held).match(PLANTED)).toBeNull();
    expect((await ask("provenance", held.selection)).target).toBe(held.selection);
    const fresh = await openSession(name, bytes(), { options: held.options });
    expect(fresh.session.current.settings.options).toEqual(options);
    await redact(false);
    expect(await ask("handles", held)).toEqual({ selection, options });
  });

  test("formatting stays readable, and a name has one stand-in throughout", async () => {
    const { name, bytes } = planted(".epub");
    const { ask, redact, session } = await openSession(name, bytes());
    await session.index(() => {});
    await redact(true);
    const lines = await ask("lines", 0, 100);
    const { marginTarget } = lines.find(({ margin }) => margin?.startsWith("p#used.lead.redacted-"));
    const { rows, columns, where, path } = await ask("provenance", marginTarget);
    const shown = Object.fromEntries(rows.map((row) => [row.name, row.text]));
    expect(shown).toMatchObject({ "font-family": '"Source Serif", serif', "background-image": 'url("xxxxxxxx.xxx")' });
    expect(columns.map(({ detail }) => detail)).toContainEqual(expect.stringContaining("site.css:3"));
    expect([where, path.at(-1).label]).toEqual(["redacted-1.xhtml", "body#redacted-1"]);
  });

  test("a condition that is named like a style, and a story named like a kind of target, disturb nothing", async () => {
    const stories = [{ id: "text", paragraphs: [{ style: "Body", runs: [{ text: "a", conditions: ["Body"] }] }] }];
    const bytes = buildIdml({ paragraphStyles: [{ name: "Body" }], conditions: { Body: true }, stories });
    const { ask, redact } = await openSession("a.idml", bytes);
    await redact(true);
    const table = await ask("provenance", await ask("start"));
    expect([table.type, table.columns.some(({ label }) => label === "Body")]).toEqual(["text", true]);
    expect(table.target).toMatch(/^text:0:0:redacted-\d+$/);
  });

  test("an error keeps its kind and its stack, and quotes nothing", async () => {
    const { name, bytes } = planted(".idml");
    const { session, ask, redact } = await openSession(name, bytes());
    await redact(true);
    const refused = ask("configure", { ruleSet: "indesign", options: { "condition-set": "None" } }, true);
    await expect(refused).rejects.toMatchObject({
      name: "Refusal",
      message: expect.stringMatching(/from redacted-\d+/),
    });
    const unforeseen = session.redactedError(new Error("at Zqtext"));
    expect([unforeseen.stack.match(PLANTED), unforeseen.stack.includes("session.test")]).toEqual([null, true]);
    const { name: kind, message } = session.redactedError(new TypeError("Cannot read (reading 'Zqtext')"));
    expect([kind, message]).toEqual(["TypeError", "Cannot read (reading 'Xxxxxx')"]);
  });
});
