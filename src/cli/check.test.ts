import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { buildIdml, idmlParts } from "../builders/idml.ts";
import { writeZip } from "../container/testing/zip-writer.ts";
import { HTML, ICML } from "../testing/inputs.ts";
import { jsonLines, workspace } from "./testing/command.ts";

const LOOPED = {
  paragraphStyles: [{ name: "Own", basedOn: "Own" }],
  stories: [{ paragraphs: [{ style: "Own", runs: ["main text"] }] }],
};
const BAD = buildIdml(LOOPED);
const zipped = (files) => writeZip(Object.entries(files).map(([name, data]) => ({ name, data })));
const cycles = (stdout: string) =>
  jsonLines(stdout)
    .filter(({ code }) => code === "cycle")
    .map(({ file }) => file);

test("check reads documents in zips, behind links and beside an unzipped package, and says what it passed over", async () => {
  const { cwd, run } = workspace({
    ...Object.fromEntries(Object.entries(idmlParts(LOOPED)).map(([path, xml]) => [`job/${path}`, xml])),
    "job/beside.idml": BAD,
    "job/book.zip": zipped({ "1.idml": BAD, "2.idml": BAD, "Document fonts/Licence.html": HTML }),
    "job/fonts.zip": zipped({ "a.otf": "OTTO", "b.otf": "OTTO" }),
    "job/~$notes.docx": "owner",
    "elsewhere.idml": BAD,
  });
  symlinkSync(join(cwd, "elsewhere.idml"), join(cwd, "job/link.idml"));
  symlinkSync(cwd, join(cwd, "job/up"));
  const { status, stdout } = await run("check", "job", "--json");
  expect(cycles(stdout)).toEqual(
    ["job", "job/beside.idml", "job/book.zip/1.idml", "job/book.zip/2.idml", "job/link.idml"].map((path) => join(path)),
  );
  expect(jsonLines(stdout).flatMap(({ type, file }) => (type === "passed-over" ? file : []))).toEqual(
    ["job/book.zip/Document fonts/Licence.html", "job/fonts.zip", "job/up", "job/~$notes.docx"].map((path) =>
      join(path),
    ),
  );
  expect(status).toBe(1);
  expect(await run("check", "job/~$notes.docx")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/lock file/),
  });
});

test("the other commands take a package's main document, and name true peers", async () => {
  const { run } = workspace({
    "package.zip": zipped({ "Job/Job.idml": BAD, "Job/Links/story.icml": ICML }),
    "book.zip": zipped({ "1.idml": BAD, "2.idml": BAD }),
  });
  expect((await run("dump", "package.zip")).stdout).toContain("main text");
  expect(await run("dump", "book.zip")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("1.idml and 2.idml"),
  });
  expect((await run("dump", "book.zip/2.idml")).stdout).toContain("main text");
  expect((await run("dump", "book.zip/3.idml")).stderr).toMatch(/no such document/);
});

test("check --against reports drift as warnings", async () => {
  const chapter = (PointSize, magenta) =>
    buildIdml({
      paragraphStyles: [{ name: "Body", values: { PointSize, FillColor: "Color/Red" } }],
      colours: { Red: [0, magenta, 100, 0] },
      stories: [{ paragraphs: [{ style: "Body", runs: ["text"] }] }],
    });
  const { run } = workspace({
    "template.idml": chapter(10, 100),
    "book/1.idml": chapter(10, 100),
    "book/2.idml": chapter(11, 100),
    "book/3.idml": chapter(10, 50),
    "book/page.html": HTML,
  });
  const against = (...args) => run("check", ...args, "--against", "template.idml");
  const { status, stdout } = await against("book", "--json");
  expect(jsonLines(stdout).filter(({ code, type }) => /drift/.test(code) || type !== "finding")).toMatchObject([
    { file: join("book/2.idml"), code: "style-drift", severity: "warning", subjects: ["ParagraphStyle/Body"] },
    { file: join("book/3.idml"), code: "swatch-drift", severity: "warning", subjects: ["Color/Red"] },
    { file: join("book/page.html"), type: "not-compared" },
  ]);
  expect(status).toBe(0);
  expect((await against("book/2.idml", "--fail-on", "warning")).status).toBe(1);
  expect((await against("book/page.html")).status).toBe(2);
  expect(await run("check", "book", "--against", "gone.idml")).toMatchObject({ status: 2, stdout: "" });
});
