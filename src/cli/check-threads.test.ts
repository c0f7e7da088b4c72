import { expect, test } from "vitest";
import { buildIdml } from "../builders/idml.ts";
import { jsonLines, workspace } from "./testing/command.ts";

const looped = (name: string, count: number) =>
  buildIdml({
    paragraphStyles: [{ name, basedOn: name }],
    stories: [{ paragraphs: Array(count).fill({ style: name, runs: ["text"] }) }],
  });

test("files are reported in their order, however long each takes", async () => {
  const names = Array.from({ length: 12 }, (_, index) => `S${index}`);
  const files = names.map((name, index) => [`${name}.idml`, looped(name, index % 4 === 0 ? 2000 : 1)]);
  const { status, stdout } = await workspace(Object.fromEntries(files)).run(
    "check",
    "--json",
    ...files.map(([file]) => file),
  );
  const cycles = jsonLines(stdout).filter(({ code }) => code === "cycle");
  expect(cycles.map(({ file, subjects }) => [file, ...subjects])).toEqual(
    names.map((name) => [`${name}.idml`, `ParagraphStyle/${name}`]),
  );
  expect(status).toBe(1);
});
