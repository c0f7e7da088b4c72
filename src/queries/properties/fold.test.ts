import fc from "fast-check";
import { expect, test } from "vitest";
import { buildIdml } from "../../builders/idml.ts";
import { FUZZ_TIMEOUT, holds } from "../../testing/fuzz.ts";
import { type Plan, plans, READERS } from "../../testing/plans.ts";
import { resolve } from "../../testing/resolve.ts";

/** From a style upwards, until a parent is missing or comes round again. */
function chain(styles: Plan["P"], start: number | null) {
  const indices: number[] = [];
  for (let at = start; at !== null && styles[at] && !indices.includes(at); at = styles[at].parent) indices.push(at);
  return indices;
}

test.for(READERS)(
  "under $ruleSet, any style graph resolves as a naive fold does",
  FUZZ_TIMEOUT,
  ({ ruleSet, names, idOf, build, depthCap }) =>
    holds(
      fc.asyncProperty(plans, async (plan) => {
        const resolved = await resolve(build(plan), { ruleSet });
        const blocks = (letter: "P" | "C", start: number | null) =>
          chain(plan[letter], start)
            .slice(0, depthCap)
            .map((at) => ({ source: idOf(letter, at), values: plan[letter][at].values }));
        for (const paragraph of plan.paragraphs) {
          for (const run of paragraph.runs) {
            const strongestFirst = [
              { source: null, ...run },
              ...blocks("C", run.style),
              { source: null, ...paragraph },
              ...blocks("P", paragraph.style),
            ];
            for (const [attribute, name] of names.entries()) {
              const expected = strongestFirst
                .filter(({ values }) => attribute in values)
                .map(({ source, values }) => [`${values[attribute]}`, source]);
              const found = resolved.run(run.text)[name];
              const actual = (found ? [found, ...found.shadowed] : []).filter(
                (each) => each.value && each.layer !== "default" && !("inactive" in each),
              );
              expect(actual.map(({ value, source }) => [value, source])).toEqual(expected);
            }
          }
        }

        const inLoops = (["P", "C"] as const).flatMap((letter) =>
          plan[letter].flatMap(({ parent }, at) =>
            chain(plan[letter], parent).includes(at) ? [idOf(letter, at)] : [],
          ),
        );
        const reported = resolved.findings.filter(({ code }) => code === "cycle").flatMap(({ subjects }) => subjects);
        expect(reported.sort()).toEqual(inLoops.sort());
      }),
      80,
    ),
);

const texts = fc.string({ unit: fc.constantFrom(..."ab 1.\t\n\u2028é😀<&"), minLength: 1, maxLength: 12 });
const style = fc.constantFrom("A", "B");
const rules = fc.record({
  grep: fc.array(
    fc.record({
      style,
      pattern: fc.constantFrom("a+", "\\d", ".", "^.+?\\s", "\\w*", "(?<=a)b", "a\\K.", "$", "\\r", "[^a]{2}"),
    }),
    { maxLength: 3 },
  ),
  nested: fc.array(
    fc.record({
      style,
      delimiter: fc.constantFrom("AnyWord", "AnyCharacter", "Sentence", "Digits", "Tabs", "Repeat"),
      count: fc.nat(3),
      upTo: fc.boolean(),
    }),
    { maxLength: 3 },
  ),
});

test("splitting runs keeps the text, and where the file splits them changes no value", FUZZ_TIMEOUT, () =>
  holds(
    fc.asyncProperty(rules, fc.array(texts, { minLength: 1, maxLength: 5 }), async (body, pieces) => {
      const trackingByCharacter = async (runs: string[]) => {
        const resolved = await resolve(
          buildIdml({
            characterStyles: ["A", "B"].map((name, at) => ({ name, values: { Tracking: at + 1 } })),
            paragraphStyles: [{ name: "Body", ...body }],
            stories: [
              { paragraphs: [{ style: "Body", runs: runs.map((text, at) => ({ text, values: { Skew: at } })) }] },
            ],
          }),
        );
        return resolved.runs.flatMap(({ text, attributes }) =>
          [...text].map((each) => [each, attributes.Tracking?.value]),
        );
      };
      const split = await trackingByCharacter(pieces);
      expect(split.map(([character]) => character)).toEqual([...pieces.join("")]);
      expect(split).toEqual(await trackingByCharacter([pieces.join("")]));
    }),
    100,
  ),
);
