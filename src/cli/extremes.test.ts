import { describe, expect, test } from "vitest";
import { EXTREMES, SIZE } from "../testing/extremes.ts";
import { jsonLines, workspace } from "./testing/command.ts";

// Work that grew with the square of these would outlast the test, and `workspace` caps the memory.
describe.each(Object.entries(EXTREMES))("%s", (title, documents) => {
  test.for(["idml", "docx"])("is checked, explained and dumped as %s", { timeout: 180_000 }, async (format) => {
    const { run } = workspace({ document: documents()[format]() });
    const { name, value } = SIZE[format];
    const looped = title.includes("loop");

    const checked = await run("check", "document");
    expect([checked.status, checked.stdout.includes("error cycle")]).toEqual([looped ? 1 : 0, looped]);

    expect((await run("explain", "document", "Farthest")).stdout).toMatch(/ 7 pt +wins +S0 /);

    const lines = jsonLines((await run("dump", "document", "--attributes", name)).stdout);
    const { attributes } = lines.find(({ text }) => text?.startsWith("Farthest"));
    expect(attributes[name]).toMatchObject({ value, source: expect.stringMatching(/S0$/) });
  });
});
