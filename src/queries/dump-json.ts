import type { Formatting, Markup } from "../cascade/markup.ts";
import { attributeNames, type Stack } from "../cascade/stack.ts";
import { dumpedAttributes, linesOf, REMEMBERED_STACKS } from "./dump.ts";
import { findingsOf } from "./findings.ts";
import { Recent } from "./recent.ts";
import type { Resolution, Situation } from "./resolution.ts";

/** Some 40 kB each, where a root style sets everything. */
const REMEMBERED_PARAGRAPHS = 512;

/** Members of a JSON object, each after a comma, and where in the text each one lies. */
interface Members {
  text: string;
  spans: Map<string, [start: number, end: number]>;
}

/** Writes attributes as JSON. Nearly all of a run's are its paragraph's, and those are written once. */
class AttributeWriter {
  private readonly resolution: Resolution;
  private readonly names: string[] | undefined;
  private readonly guard: (json: string) => string;
  private readonly plain: Markup;
  private readonly stacks = new Recent<Situation, string>(REMEMBERED_STACKS);
  private readonly paragraphs = new Recent<Formatting, Members>(REMEMBERED_PARAGRAPHS);

  constructor(resolution: Resolution, names: string[] | undefined, guard: (json: string) => string) {
    this.resolution = resolution;
    this.names = names;
    this.guard = guard;
    this.plain = resolution.content.markups.intern({ role: "run" });
  }

  of(situation: Situation): string {
    const { markup, outer } = situation.formatting;
    const { layering } = this.resolution.cascade;
    const standAlone = layering !== undefined && !layering.familyOf;
    return (
      (standAlone && !this.names && markup.role === "run" && outer && this.ofRun(situation, outer)) ||
      this.stacks.get(situation, () => {
        const attributes = dumpedAttributes(this.resolution.passingStack(situation), this.names);
        return this.guard(JSON.stringify(attributes));
      })
    );
  }

  /** Undefined unless the run's stack is that of plain text in its paragraph, with more layers. */
  private ofRun(situation: Situation, outer: Formatting): string | undefined {
    const { resolution } = this;
    const stack = resolution.passingStack(situation);
    const bare = resolution.stack(resolution.situation(resolution.content.markups.join(this.plain, outer)));
    if (!bare.layers.every((layer) => stack.layers.includes(layer))) return undefined;
    const own = attributeNames({ layers: stack.layers.filter((layer) => !bare.layers.includes(layer)) });
    const { text, spans } = this.paragraphs.get(outer, () => this.members(bare, attributeNames(bare)));
    const replaced = [...own].flatMap((name) => (spans.has(name) ? [spans.get(name) as [number, number]] : []));
    const parts = [this.members(stack, own).text];
    let from = 0;
    for (const [start, end] of replaced.sort((a, b) => a[0] - b[0])) {
      parts.push(text.slice(from, start));
      from = end;
    }
    return `{${(parts.join("") + text.slice(from)).slice(1)}}`;
  }

  private members(stack: Stack, names: Iterable<string>): Members {
    const spans: Members["spans"] = new Map();
    let length = 0;
    const members = Object.entries(dumpedAttributes(stack, names)).map(([name, attribute]) => {
      const member = this.guard(`,${JSON.stringify(name)}:${JSON.stringify(attribute)}`);
      spans.set(name, [length, length + member.length]);
      length += member.length;
      return member;
    });
    return { text: members.join(""), spans };
  }
}

/** `dumpLines` as JSON. All of it has passed through `guard`, which may turn characters into JSON's escapes. */
export async function dumpJson(
  resolution: Resolution,
  names: string[] | undefined,
  guard: (json: string) => string,
): Promise<Iterable<string>> {
  const writer = new AttributeWriter(resolution, names, guard);
  const lines = linesOf(resolution, await findingsOf(resolution), (situation) => writer.of(situation));
  return (function* (): Generator<string> {
    for (const line of lines) {
      if (!("attributes" in line)) yield guard(JSON.stringify(line));
      else {
        const start = guard(JSON.stringify({ ...line, attributes: undefined }));
        yield `${start.slice(0, -1)},"attributes":${line.attributes}}`;
      }
    }
  })();
}
