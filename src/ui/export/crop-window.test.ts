import fc from "fast-check";
import { expect, test } from "vitest";
import { cropWindow } from "./crop-window.ts";

const PAGE = { width: 600, height: 800 };
const VIEW = { width: 600, height: 210 };

test("a word is enlarged and centred, as far as the page's edges allow", () => {
  const word = { width: 40, height: 10 };
  expect(cropWindow(PAGE, { ...word, x: 280, y: 395 }, VIEW)).toEqual({
    x: 100,
    y: 330,
    width: 400,
    height: 140,
    scale: 1.5,
  });
  expect(cropWindow(PAGE, { ...word, x: 550, y: 5 }, VIEW)).toMatchObject({ x: 200, y: 0 });
});

test("a selection without a box shows the whole page", () => {
  const none = { x: Number.POSITIVE_INFINITY, y: Number.POSITIVE_INFINITY, width: Number.NaN, height: Number.NaN };
  expect(cropWindow(PAGE, none, VIEW)).toMatchObject({ y: 0, height: 800 });
});

test("any selection on the page is shown whole", () => {
  const stretch = (max: number) => fc.tuple(fc.nat(max), fc.nat(max)).map((ends) => ends.toSorted((a, b) => a - b));
  const showsWhole = ([left, right]: number[], [top, bottom]: number[]) => {
    const { x, y, width, height } = cropWindow(
      PAGE,
      { x: left, y: top, width: right - left, height: bottom - top },
      VIEW,
    );
    return Math.min(left - x, top - y, x + width - right, y + height - bottom) > -0.001;
  };
  fc.assert(fc.property(stretch(PAGE.width), stretch(PAGE.height), showsWhole), { seed: 1 });
});
