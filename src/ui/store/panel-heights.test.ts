import { expect, it } from "vitest";
import { grantedHeight } from "./panel-heights.ts";

it.each([
  ["what its content needs", 650, { pixels: 160, urgent: false }, 160],
  ["no more than the main panel leaves", 650, { pixels: 900, urgent: false }, 250],
  ["under half of a tall column", 1200, { pixels: 900, urgent: false }, 540],
  ["more where it is urgent, but not all", 650, { pixels: 900, urgent: true }, 370],
  ["room for its header and a row in a short column", 420, { pixels: 900, urgent: false }, 116],
  ["a share where it asks for nothing", 1000, undefined, 270],
])("a panel gets %s", (_name, column, request, height) => {
  expect(grantedHeight(column, 400, request)).toBe(height);
});
