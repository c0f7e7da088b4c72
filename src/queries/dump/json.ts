import type { Formatting } from "../../cascade/markup.ts";
import { attributeNames, fold, type Stack } from "../../cascade/stack.ts";
import type { ContextField } from "../../cascade/used.ts";
import type { Resolution, StackInputs, StackKey } from "../../document/resolution.ts";
import type { StackParts } from "../../document/stack-parts.ts";
import { ByteBuffer } from "../../lib/byte-buffer.ts";
import { memoised } from "../../lib/maps.ts";
import { Recent } from "../../lib/recent.ts";
import { Dependents, differingFields } from "../compare/dependents.ts";
import { findingsOf } from "../findings/views.ts";
import { dumpedAttributes, linesOf, REMEMBERED_STACKS } from "./lines.ts";

const REMEMBERED_PARAGRAPHS = 512;
const REMEMBERED_MEMBERS = 4096;
/** A pipe takes about this much without making the writer wait. */
const PIECE_SIZE = 2 ** 16;

/** May turn characters of JSON into its escapes. */
type Guard = (json: string) => string;

/** Members of a JSON object, each after a comma. Those that are used often are in UTF-8 already. */
type Members = string | Uint8Array;

/** The attributes of plain text in a paragraph. */
interface Shared {
  names: string[];
  members: Uint8Array[];
  indexesOf(dependents: Dependents): number[];
}

/** Writes attributes as JSON. Nearly all of a run's are its paragraph's, and those are written once. */
class AttributeWriter {
  private readonly resolution: Resolution;
  private readonly names: string[] | undefined;
  private readonly guard: Guard;
  private readonly stacks = new Recent<StackKey, Members[]>(REMEMBERED_STACKS);
  private readonly paragraphs = new Recent<Formatting, Shared>(REMEMBERED_PARAGRAPHS);
  private readonly dependentsOfName = memoised((name: string) => this.dependentsOf([name], []));
  private readonly dependentsOfField = memoised((field: ContextField) => this.dependentsOf([], [field]));
  /** What only the root style sets reads the same in every paragraph, and is kept once. */
  private readonly encoded = new Recent<string, Uint8Array>(REMEMBERED_MEMBERS);

  constructor(resolution: Resolution, names: string[] | undefined, guard: Guard) {
    this.resolution = resolution;
    this.names = names;
    this.guard = guard;
  }

  of(inputs: StackInputs): Members[] {
    const { resolution } = this;
    return (
      this.fromParts(inputs) ??
      this.stacks.get(resolution.stackKey(inputs.formatting, inputs.rules, inputs.context), () => [
        this.members(resolution.uncachedStack(inputs), this.names),
      ])
    );
  }

  /** Undefined unless its stack is that of plain text in its paragraph, with more layers. */
  private fromParts(inputs: StackInputs): Members[] | undefined {
    const { parts } = this.resolution;
    const { markup, outer } = inputs.formatting;
    if (!parts?.covers(markup) || this.names || !outer) return undefined;
    const stack = this.resolution.uncachedStack(inputs);
    const layers = parts.beyondShared(stack, outer);
    if (!layers) return undefined;

    const shared = this.paragraphs.get(outer, () => this.sharedIn(parts.shared(outer)));
    const own = attributeNames({ layers });
    const fields = differingFields(inputs.context, undefined);
    const dependents = [...Array.from(own, this.dependentsOfName), ...fields.map(this.dependentsOfField)];
    // In the order of `attributeNames`: the declared ones, then those that only have a used value.
    const undeclared = stack.used?.steps.unset.filter((name) => fold(stack, name).declarations.length === 0) ?? [];
    const all = [this.members(stack, own) as Members].concat(shared.members);
    const differing = new Set(dependents.flatMap(shared.indexesOf));
    for (const name of undeclared) differing.add(shared.names.indexOf(name));
    differing.delete(-1);
    for (const index of differing) {
      const name = shared.names[index] as string;
      all[index + 1] = own.has(name) || undeclared.includes(name) ? "" : this.members(stack, [name]);
    }
    all.push(this.members(stack, undeclared));
    return all;
  }

  private members(stack: Stack, names: Iterable<string> | undefined): string {
    const inside = JSON.stringify(dumpedAttributes(this.resolution.vocabulary, stack, names)).slice(1, -1);
    return inside && `,${this.guard(inside)}`;
  }

  private sharedIn(stack: Stack): Shared {
    const names = [...attributeNames(stack)];
    const members = names.map((name) => {
      const member = this.members(stack, [name]);
      return this.encoded.get(member, () => new TextEncoder().encode(member));
    });
    const indexesOf = memoised(({ has }: Dependents) =>
      [...names.keys()].filter((index) => has(names[index] as string)),
    );
    return { names, members, indexesOf };
  }

  private dependentsOf(names: string[], fields: ContextField[]): Dependents {
    const { parts, cascade } = this.resolution;
    return new Dependents((parts as StackParts).layering, cascade.used?.steps, names, fields);
  }
}

function addMembers(buffer: ByteBuffer, all: Members[]): void {
  let isFirst = true;
  for (const members of all) {
    if (members.length === 0) continue;
    if (typeof members === "string") buffer.addText(isFirst ? members.slice(1) : members);
    else buffer.addBytes(isFirst ? members.subarray(1) : members);
    isFirst = false;
  }
}

/** `dumpLines` as lines of JSON in UTF-8, all of which has passed through `guard`. Each piece writes over the last. */
export async function dumpJson(
  resolution: Resolution,
  names: string[] | undefined,
  guard: Guard,
): Promise<Iterable<Uint8Array>> {
  const writer = new AttributeWriter(resolution, names, guard);
  const lines = linesOf(resolution, await findingsOf(resolution), (inputs) => writer.of(inputs));
  const buffer = new ByteBuffer();
  return (function* (): Generator<Uint8Array> {
    for (const line of lines) {
      if (!("attributes" in line)) buffer.addText(`${guard(JSON.stringify(line))}\n`);
      else {
        const start = guard(JSON.stringify({ ...line, attributes: undefined }));
        buffer.addText(`${start.slice(0, -1)},"attributes":{`);
        addMembers(buffer, line.attributes);
        buffer.addText("}}\n");
      }
      if (buffer.length >= PIECE_SIZE) yield buffer.take();
    }
    yield buffer.take();
  })();
}
