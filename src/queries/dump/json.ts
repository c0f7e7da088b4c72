import type { Formatting } from "../../cascade/markup.ts";
import { attributeNames, fold, type Stack } from "../../cascade/stack.ts";
import type { Resolution, StackKey } from "../../document/resolution.ts";
import { Recent } from "../../lib/recent.ts";
import { Dependents } from "../compare/dependents.ts";
import { findingsOf } from "../findings/views.ts";
import { dumpedAttributes, linesOf, REMEMBERED_STACKS } from "./lines.ts";

const REMEMBERED_PARAGRAPHS = 512;
const REMEMBERED_MEMBERS = 4096;

/** May turn characters of JSON into its escapes. */
type Guard = (json: string) => string;

/** Writes attributes as JSON. Nearly all of a run's are its paragraph's, and those are written once. */
class AttributeWriter {
  private readonly resolution: Resolution;
  private readonly names: string[] | undefined;
  private readonly guard: Guard;
  private readonly stacks = new Recent<StackKey, string>(REMEMBERED_STACKS);
  private readonly paragraphs = new Recent<Formatting, Map<string, string>>(REMEMBERED_PARAGRAPHS);
  private readonly dependents = new Recent<string, Dependents>(REMEMBERED_PARAGRAPHS);
  /** What only the root style sets reads the same in every paragraph, and is kept once. */
  private readonly shared = new Recent<string, string>(REMEMBERED_MEMBERS);

  constructor(resolution: Resolution, names: string[] | undefined, guard: Guard) {
    this.resolution = resolution;
    this.names = names;
    this.guard = guard;
  }

  of(stackKey: StackKey): string {
    return (
      this.fromParts(stackKey) ??
      this.stacks.get(stackKey, () => {
        const attributes = dumpedAttributes(
          this.resolution.vocabulary,
          this.resolution.uncachedStack(stackKey),
          this.names,
        );
        return this.guard(JSON.stringify(attributes));
      })
    );
  }

  /** Undefined unless its stack is that of plain text in its paragraph, with more layers. */
  private fromParts(stackKey: StackKey): string | undefined {
    const { parts } = this.resolution;
    const { markup, outer } = stackKey.formatting;
    if (!parts?.covers(markup) || this.names || !outer) return undefined;
    const stack = this.resolution.uncachedStack(stackKey);
    const layers = parts.beyondShared(stack, outer);
    if (!layers) return undefined;

    const shared = this.paragraphs.get(outer, () => this.members(parts.shared(outer)));
    const own = attributeNames({ layers });
    const steps = stack.used?.steps;
    const fields = stackKey.context && steps?.fields;
    const create = (): Dependents => new Dependents(parts.layering, steps, own, fields);
    const differing = this.dependents.get(`${[...own]}\0${fields}`, create);
    // In the order of `attributeNames`: the declared ones, then those that only have a used value.
    const declared = (name: string): boolean =>
      !steps?.unset.includes(name) || fold(stack, name).declarations.length > 0;
    const names = new Set([...own, ...[...shared.keys()].filter(declared), ...(steps?.unset ?? [])]);
    const members = [...names].map((name) => (differing.has(name) ? this.member(stack, name) : shared.get(name)));
    return `{${members.filter(Boolean).join(",")}}`;
  }

  private member(stack: Stack, name: string): string {
    return this.guard(JSON.stringify(dumpedAttributes(this.resolution.vocabulary, stack, [name])).slice(1, -1));
  }

  private members(stack: Stack): Map<string, string> {
    return new Map(
      [...attributeNames(stack)].map((name) => {
        const member = this.member(stack, name);
        return [name, this.shared.get(member, () => member)];
      }),
    );
  }
}

/** `dumpLines` as JSON, all of which has passed through `guard`. */
export async function dumpJson(
  resolution: Resolution,
  names: string[] | undefined,
  guard: Guard,
): Promise<Iterable<string>> {
  const writer = new AttributeWriter(resolution, names, guard);
  const lines = linesOf(resolution, await findingsOf(resolution), (stackKey) => writer.of(stackKey));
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
