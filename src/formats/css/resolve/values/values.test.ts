import { expect, test, vi } from "vitest";
import { page } from "../../testing/page.ts";
import { splitShorthand } from "../../vocabulary/shorthands.ts";

test.each([
  ["font-size: 1.2em", "font-size", "24px"],
  ["font-size: calc(50% + 1rem)", "font-size", "26px"],
  ["font-size: x-large", "font-size", "24px"],
  ["font: medium monospace", "font-size", "13px"],
  ["font-weight: bolder", "font-weight", "700"],
  ["font-family: Fira Sans, 'Arial', SERIF", "font-family", '"Fira Sans", Arial, serif'],
  ["line-height: 1.5", "line-height", "30px"],
  ["width: 80%", "width", "80%"],
  ["width: calc((100% - 1em) / 2)", "width", "calc(50% - 10px)"],
  ["margin: 0 10vw", "margin-left", "128px"],
  ["margin-top: calc(-1 * 0px)", "margin-top", "0px"],
  ["padding-top: calc(1px - 1em)", "padding-top", "0px"],
  ["color: hsl(120 100% 25% / 0.3)", "color", "rgba(0, 128, 0, 0.3)"],
  ["color: rgb(252.5, 230.5, 191.5)", "color", "rgb(253, 231, 192)"],
  ["color: rgb(from red r g 255)", "color", "color(srgb 1 0 1)"],
  ["color-scheme: dark; color: light-dark(red, blue)", "color", "rgb(0, 0, 255)"],
  ["color: red; border: 2.7px solid", "border-left-color", "rgb(255, 0, 0)"],
  ["border: 2.7px solid", "border-left-width", "2px"],
  ["border-width: 4px", "border-left-width", "0px"],
  ["box-shadow: inset 0 1em red", "box-shadow", "rgb(255, 0, 0) 0px 20px 0px 0px inset"],
  ["animation: Red 200ms", "animation-name", "Red"],
  ["display: inline-flex; float: left", "display", "flex"],
  ["direction: rtl; padding-inline-start: 3px", "padding-right", "3px"],
  ["padding-inline-start: 3px; padding-left: 4px", "padding-inline-start", "4px"],
  ["word-wrap: break-word", "overflow-wrap", "break-word"],
  ["--a: 1px 2px; padding: var(--a)", "padding-left", "2px"],
  ["--a: var(--b); --b: var(--a, 1); order: var(--b, 5)", "order", "5"],
  ["--a: 1px; font-size: 9px; font-size: var(--a) var(--a)", "font-size", "20px"],
  ["top: 1px; top: calc(0)", "top", "1px"],
  ["top: 1px; top: min(2px, 3)", "top", "1px"],
  ["order: 1; order: var(a)", "order", "1"],
  ["top: calc(1px + (2px", "top", "auto"],
  ["--a: 2; top: var(--a)px", "top", "auto"],
])("%s computes %s as %s", async (declarations, name, computed) => {
  expect((await page(`div { font-size: 20px } p { ${declarations} }`)).computed(name)).toBe(computed);
});

test("a registered variable has its initial value, its type and its own inheritance", async () => {
  const css = `@property --a { syntax: "<length>"; inherits: false; initial-value: 1px } div { --a: 2em }`;
  const { computed } = await page(css);
  expect([computed("--a", "box"), computed("--a")]).toEqual(["32px", "1px"]);
});

test("variables that double at each step, or chain without end, come to an end", async () => {
  const chain = (count: number, value: (at: number) => string) =>
    Array.from({ length: count }, (_, at) => `--v${at}: ${value(at + 1)};`).join("");
  const doubling = await page(
    `p { ${chain(60, (at) => `var(--v${at}) var(--v${at})`)} --v60: 1; order: var(--v0, 7) }`,
  );
  expect(doubling.computed("order")).toBe("7");
  expect(
    (await page(`p { ${chain(3000, (at) => `var(--v${at})`)} --v3000: 1; order: var(--v0) }`)).computed("order"),
  ).toBeUndefined();
});

test("a value that needs a font's measurements is not guessed", async () => {
  const { get, codes } = await page("div { font-size: 2ex } p { width: 3em }");
  expect(get("width")).toMatchObject({ value: "3em", computed: undefined });
  expect(codes).toEqual(["unsupported"]);
});

test.each([
  [
    "font",
    "normal italic bold 18px/2 A B, serif",
    { "font-style": "italic", "line-height": "2", "font-family": "A B, serif" },
  ],
  ["border-radius", "1px 2px / 3px", { "border-top-right-radius": "2px 3px" }],
  ["flex", "2", { "flex-grow": "2", "flex-shrink": "1", "flex-basis": "0%" }],
  ["list-style", "none", { "list-style-type": "none", "list-style-image": "none" }],
  [
    "background",
    "url(a) top / cover, red",
    { "background-position-y": "top, 0%", "background-size": "cover, auto", "background-color": "red" },
  ],
  ["transition", "color 1s 2s, top 3s", { "transition-property": "color, top", "transition-delay": "2s, 0s" }],
  ["grid-area", "main", { "grid-column-end": "main" }],
  ["grid-row", "1 / span 2", { "grid-row-start": "1", "grid-row-end": "span 2" }],
  ["place-items", "center", { "align-items": "center", "justify-items": "center" }],
  ["gap", "1px 2px", { "row-gap": "1px", "column-gap": "2px" }],
  ["columns", "2 10em", { "column-count": "2", "column-width": "10em" }],
  ["border-image", "url(a) 30 / 2px round", { "border-image-slice": "30", "border-image-width": "2px" }],
])("%s: %s is split", (name, value, longhands) => {
  expect(Object.fromEntries(splitShorthand(name, value) ?? [])).toMatchObject(longhands);
});

test("a list too long for the grammar to finish is not called invalid", async () => {
  vi.spyOn(console, "warn").mockImplementation(() => undefined);
  expect((await page(`p { box-shadow: ${"1px 2px red, ".repeat(500)} 0 0 }`)).codes).toEqual([]);
});
