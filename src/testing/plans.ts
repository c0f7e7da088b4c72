import fc from "fast-check";
import { buildDocx } from "../builders/docx.ts";
import { buildIdml } from "../builders/idml.ts";

/** Numbers by attribute, which is an index into a format's `names`. */
export type Values = Record<number, number>;

/** Styles are named by a letter and their index. An index past the last names a style that is not there. */
export interface Plan {
  P: { parent: number | null; values: Values }[];
  C: Plan["P"];
  paragraphs: { style: number; values: Values; runs: { style: number | null; values: Values; text: string }[] }[];
}

/** Attributes 0 and 1 are a run's or a style's; 2 is a paragraph's. */
const valuesOf = (...attributes: number[]) =>
  fc.record(Object.fromEntries(attributes.map((each) => [each, fc.integer({ min: 1, max: 99 })])), {
    requiredKeys: [],
    noNullPrototype: true,
  });

/** Random parents give loops and missing parents; one long line of them passes the depth cap. */
function stylesOf(values: fc.Arbitrary<Values>): fc.Arbitrary<Plan["P"]> {
  const tangle = fc.array(fc.record({ parent: fc.option(fc.nat(6)), values }), { minLength: 1, maxLength: 6 });
  const line = fc
    .array(fc.oneof(fc.constant({}), values), { minLength: 14, maxLength: 20 })
    .map((all) => all.map((each, at) => ({ parent: at + 1 < all.length ? at + 1 : null, values: each })));
  return fc.oneof({ arbitrary: tangle, weight: 3 }, { arbitrary: line, weight: 1 });
}

export const plans: fc.Arbitrary<Plan> = fc
  .record({
    P: stylesOf(valuesOf(0, 1, 2)),
    C: stylesOf(valuesOf(0, 1)),
    paragraphs: fc.array(
      fc.record({
        style: fc.nat(4),
        values: valuesOf(2),
        runs: fc.array(fc.record({ style: fc.option(fc.nat(4)), values: valuesOf(0, 1) }), {
          minLength: 1,
          maxLength: 3,
        }),
      }),
      { minLength: 1, maxLength: 3 },
    ),
  })
  .map(({ P, C, paragraphs }) => ({
    P,
    C,
    paragraphs: paragraphs.map((each, p) => ({
      ...each,
      runs: each.runs.map((run, r) => ({ ...run, text: `<${p}.${r}>` })),
    })),
  }));

const named = (letter: string, index: number | null) => (index === null ? undefined : `${letter}${index}`);

function written(plan: Plan, names: string[]) {
  const byName = (values: Values) =>
    Object.fromEntries(Object.entries(values).map(([at, value]) => [names[at], value]));
  const styles = (letter: "P" | "C") =>
    plan[letter].map(({ parent, values }, at) => ({
      name: `${letter}${at}`,
      basedOn: named(letter, parent),
      values: byName(values),
    }));
  const paragraphs = plan.paragraphs.map(({ style, values, runs }) => ({
    style: named("P", style),
    values: byName(values),
    runs: runs.map((run) => ({ text: run.text, style: named("C", run.style), values: byName(run.values) })),
  }));
  return { P: styles("P"), C: styles("C"), paragraphs };
}

const IDML = {
  names: ["Tracking", "BaselineShift", "SpaceBefore"],
  idOf: (letter: string, index: number) => `${letter === "P" ? "Paragraph" : "Character"}Style/${letter}${index}`,
  build(plan: Plan) {
    const { P, C, paragraphs } = written(plan, IDML.names);
    const rootless = (styles: typeof P) => styles.map((style) => ({ ...style, basedOn: style.basedOn ?? null }));
    return buildIdml({ paragraphStyles: rootless(P), characterStyles: rootless(C), stories: [{ paragraphs }] });
  },
};

const DOCX = {
  names: ["rPr.spacing", "rPr.position", "pPr.spacing.before"],
  idOf: (letter: string, index: number) => `${letter}${index}`,
  build(plan: Plan) {
    const { P, C, paragraphs } = written(plan, DOCX.names);
    const styles = [...P, ...C.map((style) => ({ ...style, kind: "character" as const }))];
    return buildDocx({ styles: styles.map((style) => ({ ...style, id: style.name })), body: paragraphs });
  },
};

export const READERS = [
  { ...IDML, ruleSet: "indesign", depthCap: Infinity },
  { ...IDML, ruleSet: "paged", depthCap: 16 },
  { ...DOCX, ruleSet: "word", depthCap: Infinity },
];
