import { expect, test } from "vitest";
import { buildIdml } from "../../builders/idml.ts";
import { resolve } from "../../testing/resolve.ts";
import { usageOf } from "./styles.ts";

test("a run counts once for a style, whether it is applied by hand, by rules or by both", async () => {
  const grep = ["\\d", "b.c"].map((pattern) => ({ style: "Figures", pattern }));
  const runs = ["1 a 2 b", " c", "none", { text: "3", style: "Figures" }, "none"];
  const { resolution } = await resolve(
    buildIdml({
      paragraphStyles: [{ name: "Body", grep }],
      characterStyles: [{ name: "Figures" }],
      stories: [{ paragraphs: [{ style: "Body", runs }] }],
    }),
  );
  const counts = [...usageOf(resolution).byStyle].map(([{ name }, count]) => [name, count]);
  expect(Object.fromEntries(counts)).toMatchObject({ Body: 5, Figures: 3 });
});
