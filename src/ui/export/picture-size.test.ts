import { expect, test } from "vitest";
import { pictureSize } from "./picture-size.ts";

test("a picture that fits keeps the wanted scale", () => {
  expect(pictureSize(860, 700, 4)).toEqual({ width: 3440, height: 2800, scale: 4 });
});

test.each([
  [860, 1300, 4],
  [860, 9000, 2],
  [3001, 2999, 6],
])("%i by %i at scale %i nearly fills 16 million pixels", (...wanted) => {
  const { width, height } = pictureSize(...wanted);
  expect(width * height).toBeLessThanOrEqual(16_000_000);
  expect(width * height).toBeGreaterThan(15_950_000);
});

test("a very tall picture stays within the longest side", () => {
  expect(pictureSize(860, 32_000, 2)).toEqual({ width: 430, height: 16_000, scale: 0.5 });
});
