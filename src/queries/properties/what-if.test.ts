import fc from "fast-check";
import { expect, test } from "vitest";
import { pageText } from "../../builders/css.ts";
import { buildDocx } from "../../builders/docx.ts";
import { buildIdml } from "../../builders/idml.ts";
import type { Edit } from "../../cascade/overlay.ts";
import { FUZZ_TIMEOUT, holds } from "../../testing/fuzz.ts";
import { plans, READERS } from "../../testing/plans.ts";
import { resolve } from "../../testing/resolve.ts";

type Resolved = Awaited<ReturnType<typeof resolve>>;

/** Every result, with what gave it. */
const outcome = ({ lines }: Resolved) =>
  lines.flatMap((line) =>
    "attributes" in line
      ? Object.entries(line.attributes)
          .map(([name, { value, computed, layer, source }]) =>
            ["text" in line ? line.text : line.label, name, value, computed, layer, source].join(" | "),
          )
          .sort()
      : [],
  );

function put(values: Record<string, unknown>, name: string | number, value: unknown) {
  if (value === null) delete values[name];
  else values[name] = value;
}

const pick = <T>(things: T[], at: number) => things[at % things.length];

const steps = fc.array(
  fc.record({
    op: fc.constantFrom("set", "link"),
    on: fc.constantFrom("P", "C", "paragraph", "run"),
    at: fc.nat(20),
    attribute: fc.nat(2),
    number: fc.option(fc.nat(6), { freq: 3 }),
  }),
  { minLength: 1, maxLength: 4 },
);

test.for(READERS)(
  "under $ruleSet, a what-if on text styles is as if the file had it",
  FUZZ_TIMEOUT,
  ({ ruleSet, names, idOf, build }) =>
    holds(
      fc.asyncProperty(plans, steps, async (plan, steps) => {
        const { resolution, place } = await resolve(build(plan), { ruleSet });
        const changed = JSON.parse(JSON.stringify(plan));
        const edits = steps.map(({ op, on, at, attribute, number }): Edit => {
          const letter = on === "P" || on === "paragraph" ? "P" : "C";
          const isStyle = on === letter;
          const things = {
            ...changed,
            paragraph: changed.paragraphs,
            run: changed.paragraphs.flatMap(({ runs }) => runs),
          }[on];
          const thing = pick<typeof things>(things, at);
          const index = things.indexOf(thing);
          const hit = isStyle ? undefined : place(on === "run" ? thing.text : thing.runs[0].text);
          const run = () => resolution.pieces(hit.paragraph).find(({ end }) => end > hit.offset).run;
          const owner = isStyle
            ? { type: "style", id: idOf(letter, index) }
            : { type: on, index: on === "run" ? run() : index };
          if (op === "set") {
            const settable = on === "paragraph" ? 2 : on === "P" ? attribute : attribute % 2;
            put(thing.values, settable, number);
            return { op, owner, name: names[settable], value: number === null ? null : `${number}` } as Edit;
          }
          const target = on === "paragraph" ? (number ?? 0) : number;
          thing[isStyle ? "parent" : "style"] = target;
          const id = target === null ? null : idOf(letter, target);
          return (isStyle ? { op: "parent", owner, parent: id } : { op: "apply", owner, style: id }) as Edit;
        });
        expect(outcome(await resolve(build(plan), { ruleSet, edits }))).toEqual(
          outcome(await resolve(build(changed), { ruleSet })),
        );
      }),
      60,
    ),
);

const maybeNumbers = fc.array(fc.option(fc.nat(3), { freq: 2 }), { minLength: 6, maxLength: 6 });
const slotSteps = fc.array(fc.tuple(fc.nat(5), fc.option(fc.nat(3), { freq: 3 })), { minLength: 1, maxLength: 3 });

/** A document made from six numbers, and for each of them the edit that changes it. */
type Slots = {
  build(numbers: (number | null)[]): Uint8Array;
  edits(resolved: Resolved): Promise<((number: number | null) => Edit)[]>;
};

const valued = (name: string, value: unknown) => (value === null ? {} : { [name]: value });
const setting =
  (owner, name: string, written = String) =>
  (number: number | null): Edit => ({ op: "set", owner, name, value: number === null ? null : written(number) });

const itemSlots = (kind: "Object" | "Cell" | "Table", name: string): Slots => {
  const styleOf = (number: number | null) => `S${number ?? 0}`;
  const style = (at: number) => ({ type: "style" as const, id: `${kind}Style/S${at}` });
  return {
    build([local, first, second, applied, parent, grandparent]) {
      const styles = [
        { name: "S0", basedOn: styleOf(parent), values: valued(name, first) },
        { name: "S1", basedOn: styleOf(grandparent), values: valued(name, second) },
        { name: "S2", values: { [name]: 9 } },
      ];
      const it = { id: "it", style: styleOf(applied), values: valued(name, local) };
      const table = {
        ...(kind === "Table" && it),
        rows: [[{ ...(kind === "Cell" && it), paragraphs: [{ runs: ["text"] }] }]],
      };
      const frame = { id: "frame", story: "u1", ...(kind === "Object" && it) };
      return buildIdml({
        [`${kind.toLowerCase()}Styles`]: styles,
        stories: [{ paragraphs: [{ runs: [{ table }] }] }],
        pages: [[frame]],
      });
    },
    async edits({ resolution }) {
      const owner = { type: "item" as const, index: resolution.content.items.findIndex(({ id }) => id === "it") };
      const idOf = (number: number | null) => style(number ?? 0).id;
      return [
        ...[owner, style(0), style(1)].map((each) => setting(each, name)),
        (number) => ({ op: "apply", owner, style: idOf(number) }),
        ...[0, 1].map(
          (at) =>
            (number): Edit => ({ op: "parent", owner: style(at), parent: idOf(number) }),
        ),
      ];
    },
  };
};

const odd = (number: number | null) => (number === null ? null : String(number % 2 === 1));

const wordSlots: Slots = {
  build: ([defaults, table, region, paragraph, level, applied]) =>
    buildDocx({
      defaults: valued("rPr.b", odd(defaults)),
      styles: [
        {
          id: "T0",
          kind: "table",
          values: { ...valued("rPr.b", odd(table)), ...valued("tblStylePr.firstRow.rPr.b", odd(region)) },
        },
        { id: "T1", kind: "table", values: { "rPr.i": true } },
        { id: "Body", values: { "pPr.numPr.numId": 1, ...valued("rPr.b", odd(paragraph)) } },
      ],
      lists: [[{ values: { "pPr.ind.right": 5, ...valued("pPr.ind.left", level) } }]],
      body: [
        {
          style: `T${applied ?? 0}`,
          values: { "tblPr.tblLook.firstRow": true },
          rows: [[{ body: [{ style: "Body", runs: ["text"] }] }]],
        },
      ],
    }),
  async edits({ table, resolution }) {
    const blocks = (await table("text")).columns.filter(({ owner }) => owner?.type === "block");
    const block = (label: RegExp) => blocks.find((column) => label.test(`${column.layer} ${column.label}`)).owner;
    const style = (id: string) => ({ type: "style", id });
    const owner = { type: "item" as const, index: resolution.content.items.findIndex(({ type }) => type === "table") };
    return [
      setting(block(/default/i), "rPr.b", odd),
      setting(style("T0"), "rPr.b", odd),
      setting(style("T0"), "tblStylePr.firstRow.rPr.b", odd),
      setting(style("Body"), "rPr.b", odd),
      setting(block(/level/i), "pPr.ind.left"),
      (number) => ({ op: "apply", owner, style: `T${number ?? 0}` }),
    ];
  },
};

const SLOTTED: [string, string, Slots][] = [
  ...["indesign", "paged"].flatMap((ruleSet): [string, string, Slots][] => [
    ["objects", ruleSet, itemSlots("Object", "StrokeWeight")],
    ["cells", ruleSet, itemSlots("Cell", "TextTopInset")],
    ["tables", ruleSet, itemSlots("Table", "SpaceBefore")],
  ]),
  ["defaults, lists and tables", "word", wordSlots],
];

test.for(SLOTTED)(
  "a what-if on %s under %s is as if the file had it",
  FUZZ_TIMEOUT,
  async ([, ruleSet, { build, edits }]) => {
    const editors = await edits(await resolve(build([1, 1, 1, 1, 1, 0]), { ruleSet }));
    await holds(
      fc.asyncProperty(maybeNumbers, slotSteps, async (numbers, steps) => {
        const changed = Object.assign([...numbers], Object.fromEntries(steps));
        const tried = await resolve(build(numbers), {
          ruleSet,
          edits: steps.map(([slot, number]) => editors[slot](number)),
        });
        expect(outcome(tried)).toEqual(outcome(await resolve(build(changed), { ruleSet })));
      }),
      25,
    );
  },
);

const DECLARATIONS = {
  "font-size": ["2em", "10px", "150%", "inherit", "var(--size)"],
  "line-height": ["1.5", "120%", "initial"],
  "padding-left": ["1em", "3px", "inherit", "revert"],
  color: ["red", "currentcolor", "unset"],
  "--size": ["7px", "blue"],
};
const declaration = fc.oneof(
  ...Object.entries(DECLARATIONS).map(([name, values]) => fc.tuple(fc.constant(name), fc.constantFrom(...values))),
);
const BLOCKS = ["div", ".box", "#it", "div p", "style attribute"];

test.for(["browser", "css3-draft"])(
  "under %s, a what-if on a rule is as if the sheet had it",
  FUZZ_TIMEOUT,
  (ruleSet) =>
    holds(
      fc.asyncProperty(
        fc.array(fc.array(declaration, { maxLength: 3 }), { minLength: BLOCKS.length, maxLength: BLOCKS.length }),
        fc.array(fc.tuple(fc.nat(BLOCKS.length - 1), declaration, fc.constantFrom("set", "remove")), {
          minLength: 1,
          maxLength: 3,
        }),
        async (declared, steps) => {
          const blocks = declared.map((each) => ({ order: "1", ...Object.fromEntries(each) }));
          const build = () => {
            const bodies = blocks.map((values) =>
              Object.entries(values)
                .map((pair) => pair.join(":"))
                .join(";"),
            );
            const css = bodies
              .slice(0, -1)
              .map((body, at) => `${BLOCKS[at]}{${body}}`)
              .join("");
            return pageText({ css, body: `<div class="box">outer<p id="it" style="${bodies.at(-1)}">inner</p></div>` });
          };
          const original = build();
          const { table } = await resolve(original, { ruleSet });
          const columns = [...(await table("inner")).columns, ...(await table("outer")).columns];
          const edits = steps.map(([at, [name, written], op]) => {
            const value = op === "set" ? written : null;
            put(blocks[at], name, value);
            return {
              op: "set",
              owner: columns.find(({ label, owner }) => owner && label === BLOCKS[at]).owner,
              name,
              value,
            } as Edit;
          });
          expect(outcome(await resolve(original, { ruleSet, edits }))).toEqual(
            outcome(await resolve(build(), { ruleSet })),
          );
        },
      ),
      40,
    ),
);
