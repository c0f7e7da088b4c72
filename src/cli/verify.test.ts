import { expect, test } from "vitest";
import { buildPdf } from "../builders/pdf.ts";
import { NOTICE_IDML, noticePdf, UNRELATED_PDF } from "../testing/printed.ts";
import { jsonLines, workspace } from "./testing/command.ts";

const files = {
  "notice.idml": NOTICE_IDML,
  "true.pdf": noticePdf(14),
  "wrong.pdf": noticePdf(10),
  "other.pdf": UNRELATED_PDF,
  "scan.pdf": buildPdf({ pages: [[]] }),
};

test("verify passes a true PDF, and prints a difference with its cause", async () => {
  const { run } = workspace(files);
  expect(await run("verify", "notice.idml", "true.pdf")).toMatchObject({ status: 0, stderr: "" });
  const { status, stdout } = await run("verify", "notice.idml", "wrong.pdf");
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /The PDF has 10.pt, which is what Body gives: the override was dropped\.\n +“sandbank”, page 1/,
  );
});

test("verify --json prints the differences, then a summary", async () => {
  const { stdout } = await workspace(files).run("verify", "notice.idml", "wrong.pdf", "--json");
  expect(jsonLines(stdout)).toMatchObject([
    { type: "difference", text: "sandbank", page: 1, attribute: "PointSize", expected: "14", actual: "10" },
    { type: "summary", characters: 60, paired: 60, differing: 8 },
  ]);
});

test.each([
  ["other.pdf", "of another document"],
  ["scan.pdf", "no text"],
])("verify refuses %s by its name", async (pdf, cause) => {
  const { status, stderr } = await workspace(files).run("verify", "notice.idml", pdf);
  expect(status).toBe(2);
  expect(stderr).toMatch(new RegExp(`${pdf}.*${cause}`));
});
