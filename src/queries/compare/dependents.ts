import { type Block, blocksOf } from "../../cascade/chain.ts";
import { isLong, namesInLong } from "../../cascade/long-chains.ts";
import type { Stack } from "../../cascade/stack.ts";
import type { Context, ContextField, UsedSteps } from "../../cascade/used.ts";
import type { Layering } from "../../formats/format.ts";
import { memoised } from "../../lib/maps.ts";

const NO_FIELDS: readonly ContextField[] = [];

const knownJson = new WeakMap<object, string>();

/** A book compares the same few frames and lines again and again. */
function jsonOf(value: unknown): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  let json = knownJson.get(value);
  if (json === undefined) {
    json = JSON.stringify(value);
    knownJson.set(value, json);
  }
  return json;
}

export function differingFields(a: Context | undefined, b: Context | undefined): readonly ContextField[] {
  if (a?.key === b?.key) return NO_FIELDS;
  const [ours = {}, theirs = {}] = [a, b] as (Record<string, unknown> | undefined)[];
  const differs = (field: string): boolean =>
    ours[field] !== theirs[field] && (!ours[field] || !theirs[field] || jsonOf(ours[field]) !== jsonOf(theirs[field]));
  return Object.keys({ ...ours, ...theirs }).filter((field) => field !== "key" && differs(field));
}

/** The attributes whose results may differ where some declarations, and some fields of the context, do. */
export class Dependents {
  readonly has: (name: string) => boolean;
  private readonly unset: readonly string[];
  /** A root style sets hundreds of attributes, and few of them depend on anything. */
  private readonly inBlock = memoised((block: Block) => [...block.values.keys()].filter(this.has));

  constructor(
    { familyOf = String }: Layering,
    steps: UsedSteps | undefined,
    declarations: Iterable<string>,
    fields: readonly ContextField[] = NO_FIELDS,
  ) {
    const families = new Set([...declarations].map((name) => familyOf(name)));
    this.has = memoised((name: string) => {
      const inputs = steps?.inputsOf(name);
      if (inputs?.fields.some((field) => fields.includes(field))) return true;
      return (inputs?.names ?? [name]).some((input) => families.has(familyOf(input)));
    });
    this.unset = steps?.unset.filter(this.has) ?? [];
  }

  /** Those that these stacks declare, and those that need no declaration. */
  in(...stacks: Stack[]): string[] {
    const names: string[] = [];
    for (const { layers } of stacks) {
      for (const { chain } of layers) {
        if (isLong(chain)) for (const name of [...namesInLong(chain)].filter(this.has)) names.push(name);
        else for (const block of blocksOf(chain)) for (const name of this.inBlock(block)) names.push(name);
      }
    }
    return names.concat(this.unset);
  }
}
