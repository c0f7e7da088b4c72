import { expect, test } from "vitest";
import { page } from "../../testing/page.ts";

const DIVS = "div ".repeat(25);
const SIBLINGS = "i ~ ".repeat(25);

test.each([
  [`body ${DIVS} p`, true],
  [`a ${DIVS} p`, false],
  [`:is(a ${DIVS} p)`, false],
  [`body > ${DIVS} > b + ${SIBLINGS} p`, true],
  [`u ~ ${SIBLINGS} p`, false],
  [`${"div ".repeat(61)} p`, false],
])("a selector of many steps is matched without trying every way: %s", async (selector, matches) => {
  const body = `${"<div>".repeat(60)}<b></b>${"<i></i>".repeat(60)}<p id="it">text</p>`;
  const { computed } = await page(`p { order: 1 } ${selector} { order: 2 }`, body);
  expect(computed("order", "it")).toBe(matches ? "2" : "1");
});
