import { expect, test } from "vitest";
import { leaflet, p } from "../../testing/leaflet.ts";
import { resolve } from "../../testing/resolve.ts";

const document = leaflet(
  [
    { name: "Body", values: { PointSize: 10 } },
    { name: "Indented", basedOn: "Body" },
    { name: "Small", basedOn: "Body", values: { PointSize: 8 } },
  ],
  [
    p(
      "Indented",
      "inherited",
      { text: "styled", style: "Big" },
      { text: "both", style: "Big", values: { PointSize: 14 } },
    ),
    p("Small", "own"),
    p("Body", { text: "idle", values: { PointSize: 10 } }),
  ],
  { characterStyles: [{ name: "Big", values: { PointSize: 20 } }] },
);

test.each([
  [
    "inherited",
    "Size is 10 pt because the paragraph style Indented inherits it from Body. Edit Body to change it, or set it in Indented to change that style alone.",
  ],
  [
    "own",
    "Size is 8 pt because the paragraph style Small sets it. Edit Small to change it. Editing Body will not change it.",
  ],
  [
    "styled",
    "Size is 20 pt because the character style Big sets it. Edit Big to change it. Editing Body will not change it.",
  ],
  [
    "both",
    "Size is 14 pt because it was set by hand on this text. Clear the override and Big gives 20 pt. Editing Body will not change it.",
  ],
  [
    "idle",
    "Size is 10 pt because it was set by hand on this text. Clear the override and Body gives the same. Until then, editing Body will not change it.",
  ],
])("says why, and what would change it: %s", async (text, sentence) => {
  const { why, advice } = await (await resolve(document)).row(text, "PointSize");
  expect(`${why} ${advice}`).toBe(sentence);
});

test("what only the root sets is folded away, unless it is a headline attribute", async () => {
  const { rows } = await (await resolve(leaflet([{ name: "Bare" }], [p("Bare", "text")]))).table("text");
  expect(rows.filter(({ notable }) => notable).map(({ name }) => name)).toEqual(["PointSize"]);
  expect(rows.map(({ name }) => name)).toContain("Tracking");
});

test("on a page, the browser's own rules are shown, and inherited variables are folded away", async () => {
  const { rows } = await (
    await resolve("<!doctype html><style>html { --far: 1 } h1 { --near: 2 }</style><h1>text")
  ).table("text");
  const notable = rows.filter((row) => row.notable).map(({ name }) => name);
  expect(notable).toEqual(expect.arrayContaining(["margin-top", "--near"]));
  expect(notable).not.toContain("--far");
});

test("a paragraph style that holds the winning GREP style is not called powerless", async () => {
  const styles = [{ name: "Body", values: { PointSize: 10 }, grep: [{ style: "Big", pattern: "\\d" }] }];
  const more = { characterStyles: [{ name: "Big", values: { PointSize: 20 } }] };
  const { advice } = await (await resolve(leaflet(styles, [p("Body", "a 1")], more))).row("1", "PointSize");
  expect(advice).toBe("Edit Big to change it. Setting it in Body will not change it.");
});
