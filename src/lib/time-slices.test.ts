import { afterEach, expect, test, vi } from "vitest";
import { forEachInSlices } from "./time-slices.ts";

afterEach(() => vi.restoreAllMocks());

/** The milliseconds between the pauses of a loop whose items take these, by a clock that only they move. */
async function slicesOf(costs: number[]): Promise<number[]> {
  let [now, last] = [0, 0];
  const slices: number[] = [];
  vi.spyOn(Date, "now").mockImplementation(() => Math.floor(now));
  const pause = () => {
    slices.push(now - last);
    last = now;
    return false;
  };
  await forEachInSlices(costs, (cost) => (now += cost), pause);
  return slices;
}

test("slow items are timed one by one", async () => {
  expect(await slicesOf(Array(9).fill(10))).toEqual([30, 30, 30]);
});

test("quick items end their slice on time, though the clock is seldom read", async () => {
  expect(await slicesOf(Array(64 * 60).fill(1 / 64)).then((slices) => slices.map(Math.floor))).toEqual([26, 26]);
  expect(vi.mocked(Date.now).mock.calls.length).toBeLessThan(300);
});
