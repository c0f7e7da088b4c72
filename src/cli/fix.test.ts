import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BY_HAND } from "../testing/by-hand.ts";
import { jsonLines, workspace } from "./testing/command.ts";

const files = { "notes.idml": BY_HAND };

test("fix writes a copy, says what it did, and finds nothing to do in that copy", async () => {
  const { run } = workspace(files);
  const { status, stdout } = await run("fix", "notes.idml", "--out", "clean.idml");
  expect(status).toBe(0);
  expect(stdout).toMatch(/Make the character style Italic for 10 runs.*not in InDesign or Word/s);
  const again = await run("fix", "clean.idml", "--out", "again.idml", "--json");
  expect(jsonLines(again.stdout).at(-1)).toMatchObject({ type: "summary", fixes: 0, overrides: { before: 0 } });
});

test("fix deletes an unused style only when --only names that", async () => {
  const { run } = workspace(files);
  const done = async (out: string, ...flags: string[]) =>
    jsonLines((await run("fix", "notes.idml", "--out", out, "--json", ...flags)).stdout)
      .filter(({ type }) => type === "fix")
      .map(({ code }) => code);
  expect(await done("a.idml")).not.toContain("unused-style");
  expect(await done("b.idml", "--only", "unused-style")).toEqual(["unused-style"]);
});

test.each([
  [["--out", "notes.idml"], /never modified/],
  [["--out", "new.idml", "--only", "nonsense"], /no fix for “nonsense”/],
  [["--out", "new.idml", "--edits", "notes.idml"], /not valid JSON/],
])("fix %j is refused, and writes nothing", async (flags, cause) => {
  const { run, cwd } = workspace(files);
  expect(await run("fix", "notes.idml", ...flags)).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
  expect(readdirSync(cwd)).toEqual(["notes.idml"]);
  expect(new Uint8Array(readFileSync(join(cwd, "notes.idml")))).toEqual(BY_HAND);
});
