import { expect, it } from "vitest";
import { readPreferences } from "./stored-preferences.ts";

const split = (id: string, share: number) => ({ [id]: { [`${id}-first`]: share, [`${id}-second`]: 100 - share } });

it("keeps the dividers that were moved in version 1, and lets the others follow their content", () => {
  const layouts = { ...split("columns", 45.001), ...split("left", 50), ...split("right", 60) };
  expect(readPreferences({ theme: "light", layouts }, 1)).toEqual({
    theme: "light",
    dividers: { left: 50, right: 60 },
  });
});

it("keeps a divider of version 2 that happens to be where version 1 had it", () => {
  expect(readPreferences({ theme: "dark", dividers: { columns: 45 } })).toEqual({
    theme: "dark",
    dividers: { columns: 45 },
  });
});

it.each([null, "dark", { theme: "sepia", dividers: { left: "50", right: 140 }, layouts: { left: null } }])(
  "gives the defaults for %j",
  (stored) => {
    for (const version of [1, 2]) expect(readPreferences(stored, version)).toEqual({ theme: "system", dividers: {} });
  },
);
