import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { buildIdml } from "../builders/idml.ts";
import { describeCase, makeCase, resolveDocument } from "../index.ts";
import { jsonLines, workspace } from "./testing/command.ts";

const IDML = buildIdml({
  paragraphStyles: [{ name: "Body", values: { PointSize: 10 } }],
  stories: [{ paragraphs: ["Elsewhere", "Doors open"].map((text) => ({ style: "Body", runs: [text] })) }],
});
const EDITS = JSON.stringify({
  format: "cascade-explorer:edits",
  version: 1,
  document: { format: "idml", text: "" },
  edits: [{ op: "set", owner: { type: "style", id: "ParagraphStyle/Body" }, name: "PointSize", value: "14" }],
});

test("case writes a file that the other commands open as its maker saw it", async () => {
  const { run } = workspace({ "a.idml": IDML, "edits.json": EDITS });
  const flags = ["--rules", "paged", "--edits", "edits.json", "--note", "Why\u001b[2J so?\nTell me."];
  const made = await run("case", "a.idml", "doors", "--out", "a.case.zip", ...flags);
  expect(made).toMatchObject({ status: 0, stdout: expect.stringContaining("It holds the whole document: a.idml.") });

  const { status, stdout } = await run("explain", "a.case.zip");
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Case of a.idml \(whole\), under the rules paged\n {2}What if: Set Size to 14 pt in Body\n/);
  expect(stdout).toMatch(/Note: Tell me\..*Doors open.*Size +14 pt/s);
  expect(stdout).not.toContain("\u001b");
  const runs = jsonLines((await run("dump", "a.case.zip")).stdout).filter(({ type }) => type === "run");
  expect(runs.map(({ attributes }) => attributes.PointSize.value)).toEqual(["14", "14"]);
}, 60_000);

test("case --redact leaves the words out, and a wrong call or a damaged case exits with 2", async () => {
  const { run, cwd } = workspace({ "a.idml": IDML });
  await run("case", "a.idml", "Doors", "--out", "r.zip", "--redact");
  const bytes = readFileSync(join(cwd, "r.zip"));
  expect((await resolveDocument(bytes)).runs.map(({ text }) => text.trim())).toEqual(["Xxxxx xxxx"]);

  writeFileSync(join(cwd, "cut.zip"), bytes.subarray(0, -50));
  for (const [args, cause] of [
    [["explain", "cut.zip"], "cut.zip: The case file is damaged"],
    [["case", "a.idml", "Windows", "--out", "b.zip"], "No paragraph holds “Windows”"],
    [["case", "a.idml", "Doors", "--out", "b.zip", "--attributes", "Pointsise"], "Pointsise"],
    [["case", "a.idml", "Doors", "--out", "a.idml"], "never modified"],
  ])
    expect(await run(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  expect(existsSync(join(cwd, "b.zip"))).toBe(false);
  expect(new Uint8Array(readFileSync(join(cwd, "a.idml")))).toEqual(IDML);
}, 60_000);

test("the library makes a case, describes it and resolves it", async () => {
  const options = { text: "Doors", attribute: "PointSize", note: "Why?", edits: EDITS, rules: "paged" };
  const { bytes, warnings } = await makeCase(IDML, { ...options, extent: "minimal" });
  expect(warnings).toEqual([]);
  expect(await describeCase(bytes)).toMatchObject({
    note: "Why?",
    attribute: "PointSize",
    changes: ["Set Size to 14 pt in Body"],
  });
  const { rules, runs } = await resolveDocument(bytes);
  expect([rules, runs.length, runs[0].attributes.PointSize.value]).toEqual(["paged", 1, "14"]);
  expect(await describeCase(IDML)).toBeUndefined();
  await expect(makeCase(IDML, { ...options, extent: "redact" })).rejects.toThrow("“redact” is no extent");
});
