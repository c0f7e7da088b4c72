import { expect, test } from "vitest";
import { csvCell } from "./csv.ts";
import { escapeMarkdown } from "./markdown.ts";

test.each([
  ["a | b\nc", "a \\| b c"],
  ["<b>&", "&lt;b&gt;&amp;"],
  ["![x](https://a)", "\\!\\[x\\](https\\://a)"],
  ["@team `x` *y*", "\\@team \\`x\\` \\*y\\*"],
  ["1. first", "1\\. first"],
])("Markdown keeps %j as text", (text, escaped) => {
  expect(escapeMarkdown(text)).toBe(escaped);
});

test.each([
  ["=1+1", `"'=1+1"`],
  ["\t@sum", `"' @sum"`],
  ['say "so"\r\n', '"say ""so""  "'],
])("CSV keeps %j as text", (text, cell) => {
  expect(csvCell(text)).toBe(cell);
});
