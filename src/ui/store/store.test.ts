import { beforeEach, describe, expect, it, vi } from "vitest";
import type { Client } from "../../worker/client.ts";
import type { DocumentView, LabelledEdit } from "../../worker/views.ts";
import { keepAnswersFresh } from "./answers.ts";
import { refusal } from "./failure.ts";
import { goToHit, select, selectStyle, showHits } from "./selection.ts";
import { compareWith, configure, redo, setOption, tryEdit, undo } from "./settings.ts";
import { extraRows, getState, NO_DOCUMENT, report, setState } from "./store.ts";

const DOCUMENT = { name: "leaflet.idml", indexed: true } as DocumentView;
const PLACES = ["text:0:0:a", "text:1:0:a", "text:2:0:a"];
const resize = (value: string): LabelledEdit => ({
  op: "set",
  owner: { type: "style", id: "Body" },
  name: "PointSize",
  value,
});
const settled = () => new Promise((done) => setTimeout(done));

/** Opens a document whose worker gives these answers. */
function open(answers: Record<string, (...args: never[]) => unknown> = {}) {
  const all: typeof answers = {
    configure: () => DOCUMENT,
    handles: (held) => held,
    hit: (_query, index: number) => ({ total: 3, index: (index + 3) % 3, target: PLACES.at(index % 3) }),
    ...answers,
  };
  const ask = vi.fn(async (name: string, ...args: never[]) => all[name]?.(...args));
  setState({
    ...NO_DOCUMENT,
    redact: false,
    alert: undefined,
    document: DOCUMENT,
    client: { ask } as unknown as Client,
  });
  return ask;
}

keepAnswersFresh();
beforeEach(() => void open());

describe("the selection", () => {
  it("keeps the chosen row, but lists it on the next place only if something sets it or the editor is open", () => {
    select("text:0:0:a", "Tracking");
    expect(extraRows(getState())).toEqual(["Tracking"]);
    select("text:1:0:a");
    expect(getState().attribute).toBe("Tracking");
    expect(extraRows(getState())).toEqual([]);
    expect(extraRows({ ...getState(), editing: true })).toEqual(["Tracking"]);
  });

  it("stays on a style while its uses are stepped through, and drops them with it", async () => {
    selectStyle("Body");
    await goToHit(1);
    expect(getState()).toMatchObject({ selection: "style:Body", reveal: { target: PLACES[1] } });
    select("text:0:0:a");
    expect(getState().hits).toBeUndefined();
  });

  it("follows the hits of a search, on their row", async () => {
    showHits({ type: "text", text: "plate" }, "plate", "PointSize");
    await goToHit(-1);
    expect(getState()).toMatchObject({ selection: PLACES[2], attribute: "PointSize", hits: { index: 2, total: 3 } });
  });

  it("ignores a hit of a search that has been replaced", async () => {
    const slow = { total: 9, index: 0, target: PLACES[2] };
    const quick = { total: 1, index: 0, target: PLACES[0] };
    open({ hit: ({ text }: { text: string }) => (text === "slow" ? settled().then(() => slow) : quick) });
    showHits({ type: "text", text: "slow" }, "slow");
    showHits({ type: "text", text: "quick" }, "quick");
    await settled();
    expect(getState()).toMatchObject({ selection: PLACES[0], hits: { label: "quick", total: 1 } });
  });
});

describe("a what-if", () => {
  it("is undone and redone an edit at a time, and a new edit ends what could be redone", () => {
    const [first, second, third] = [resize("8"), resize("9"), resize("10")];
    tryEdit(first);
    tryEdit(second);
    undo();
    expect(getState().edits).toEqual([first]);
    redo();
    expect(getState().edits).toEqual([first, second]);
    undo();
    tryEdit(third);
    redo();
    expect(getState()).toMatchObject({ edits: [first, third], future: [], findingsTab: "what-if" });
  });

  it("that the worker refuses changes nothing, and says why", async () => {
    open({ configure: () => Promise.reject(refusal("No such style.")) });
    tryEdit(resize("8"));
    await settled();
    expect(getState()).toMatchObject({ edits: [], past: [], revision: 0, alert: "No such style." });
  });

  it("has its reach worked out before the findings", async () => {
    const ask = open({ reach: () => ({ styles: [] }), findings: () => [] });
    await settled();
    ask.mockClear();
    tryEdit(resize("8"));
    await settled();
    const asked = ask.mock.calls.map(([name]) => name);
    expect(asked.filter((name) => name === "reach" || name === "findings")).toEqual(["reach", "findings"]);
  });
});

describe("a change of settings", () => {
  it.each([
    ["keeps a search", { type: "text", text: "plate" }, { ruleSet: "paged" }, true],
    ["drops the hits of a numbered finding", { type: "finding", index: 0 }, { ruleSet: "paged" }, false],
    ["drops a search once its words are redacted", { type: "text", text: "plate" }, { redact: true }, false],
  ] as const)("%s", async (_name, query, change, kept) => {
    showHits(query, "Hits");
    await configure(change);
    expect(getState().hits !== undefined).toBe(kept);
  });

  it("takes the stand-ins for its targets when Redact is switched on", async () => {
    open({ handles: (held: object) => JSON.parse(JSON.stringify(held).replaceAll("diary.html", "redacted-1")) });
    setState({ selection: "text:0:0:diary.html", pinned: "text:1:0:diary.html" });
    await configure({ redact: true });
    expect(getState()).toMatchObject({ selection: "text:0:0:redacted-1", pinned: "text:1:0:redacted-1" });
  });

  it("sets and removes one option, and leaves the others", () => {
    setOption("media", "print");
    setOption("viewport", "400");
    setOption("media", undefined);
    expect(getState().options).toEqual({ viewport: "400" });
  });

  it("does not touch a document that was opened meanwhile", async () => {
    const changed = configure({ ruleSet: "paged" });
    open();
    await changed;
    expect(getState()).toMatchObject({ revision: 0, ruleSet: undefined });
  });
});

it("drops the table of a selection that has moved on", async () => {
  open({ provenance: (target: string) => (target === PLACES[0] ? settled().then(() => ({ target })) : { target }) });
  select("text:0:0:a");
  select("text:1:0:a");
  await settled();
  expect(getState().provenance).toEqual({ target: PLACES[1] });
});

it("keeps the comparison that is open when the next file can't be compared", async () => {
  open({ compareWith: ({ name }: { name: string }) => name === "bad" && Promise.reject(refusal("It is empty.")) });
  await compareWith({ name: "good", files: [] });
  await compareWith({ name: "bad", files: [] });
  expect(getState()).toMatchObject({
    comparisons: 1,
    findingsTab: "changes",
    alert: "bad can’t be compared. It is empty.",
  });
});

it("reports a failure with the way out, and a superseded question not at all", () => {
  report(Object.assign(new Error("old"), { name: "Superseded" }));
  expect(getState().alert).toBeUndefined();
  vi.stubGlobal("navigator", { userAgent: "a browser" });
  report(new Error("out of memory"));
  expect(getState().alert).toEqual({
    message: expect.stringContaining("reload the page"),
    details: expect.stringContaining("out of memory"),
  });
});
