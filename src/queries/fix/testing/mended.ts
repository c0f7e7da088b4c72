import { strFromU8, unzipSync } from "fflate";
import { expect } from "vitest";
import type { Resolution } from "../../../document/resolution.ts";
import { resolve } from "../../../testing/resolve.ts";
import { dumpLines } from "../../dump/lines.ts";
import { type MendOptions, mend } from "../mend.ts";

export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));

export const partOf = (bytes: Uint8Array, path: string) => strFromU8(unzipSync(bytes)[path] as Uint8Array);

/** Every used value by `dump`, which takes none of the proof's shortcuts, however the text is cut into runs. */
async function lookOf(resolution: Resolution): Promise<string[][]> {
  const looks: string[][] = [];
  for (const line of await dumpLines(resolution)) {
    if (line.type === "style" || !("attributes" in line)) continue;
    const look = Object.entries(line.attributes)
      .flatMap(([name, { value, used = value }]) => (used === undefined ? [] : `${name} ${used}`))
      .sort()
      .join("\n");
    const last = looks.at(-1);
    if (line.type === "run" && last?.[0] === "run" && last[2] === look) last[1] += line.text;
    else looks.push([line.type, "text" in line ? line.text : "", look]);
  }
  return looks;
}

/** Cleans a document up, and holds it to what every clean-up promises: the same look, and nothing more to do. */
export async function mended(bytes: Uint8Array, options: MendOptions = {}) {
  const original = await resolve(bytes);
  const result = await mend(original.resolution, options);
  const copy = await resolve(result.bytes);
  expect(await lookOf(copy.resolution)).toEqual(await lookOf(original.resolution));
  expect((await mend(copy.resolution, options)).done).toEqual([]);
  const { cascade, content } = copy.resolution;
  const styleAt = (text: string) => {
    const place = copy.place(text);
    if (place.type !== "text") throw new Error(`“${text}” is no text.`);
    const run = content.runsOf(place.paragraph).findLast((each) => content.runs.start(each) <= place.offset) as number;
    return [place.paragraph.markup, content.markupOf(run)].map((markup) => cascade.applied(markup).style?.name);
  };
  return {
    ...result,
    copy,
    done: result.done.map(({ message }) => message),
    left: result.left.map(({ message }) => message).join("\n"),
    names: cascade.graph.styles.filter(({ reserved }) => !reserved).map(({ name }) => name),
    style: (name: string) => cascade.graph.styles.find((style) => style.name === name),
    paragraphStyleAt: (text: string) => styleAt(text)[0],
    characterStyleAt: (text: string) => styleAt(text)[1],
  };
}
