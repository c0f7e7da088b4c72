import type { MarkupPool } from "../../../cascade/markup.ts";
import type { Edit } from "../../../cascade/overlay.ts";
import { entryOf } from "../../../lib/maps.ts";
import { splitRegion } from "../resolve/regions.ts";

type Holder = { values: ReadonlyMap<string, string> };

const LINE = "pPr.spacing.line";
const LINE_RULE = "pPr.spacing.lineRule";
const WIDTH = /\.(tblW|tcW|wBefore|wAfter)\.w$/;
const MEASURE = /\.(line|lineRule|w|type)$/;

/**
 * A line spacing counts lines or points, and a width per cent or points, by the attribute beside it. A value
 * is shown without its neighbours, so this records how the document uses each number.
 */
export class Units {
  private readonly relative = new Map<string, Set<boolean | undefined>>();
  private readonly markups: MarkupPool;
  private seen = 0;
  private fixedLines = false;
  private edited = false;

  constructor(definitions: Holder[], markups: MarkupPool) {
    this.markups = markups;
    for (const holder of definitions) this.learn(holder);
  }

  /** A what-if can pair any number with any unit. */
  allowFor(edits: readonly Edit[]): void {
    this.edited ||= edits.some((edit) => edit.op === "set" && MEASURE.test(edit.name));
  }

  /** Whether it counts lines or per cent. Undefined where it may be either. */
  isRelative(name: string, value: string): boolean | undefined {
    for (const { all } = this.markups; this.seen < all.length; this.seen += 1) this.learn(all[this.seen] as Holder);
    if (this.edited) return undefined;
    const [, inner] = splitRegion(name);
    if (inner === LINE && !this.fixedLines) return true;
    const uses = this.relative.get(`${inner} ${value}`);
    return uses?.size === 1 ? [...uses][0] : undefined;
  }

  private learn({ values }: Holder): void {
    for (const [name, value] of values) {
      if (name.endsWith(LINE_RULE) && value !== "auto") this.fixedLines = true;
      const isLine = name.endsWith(LINE);
      if (!isLine && !WIDTH.test(name)) continue;
      const unit = values.get(isLine ? `${name}Rule` : name.replace(/w$/, "type"));
      const relative = isLine ? (unit === undefined ? undefined : unit === "auto") : unit === "pct";
      entryOf(this.relative, `${splitRegion(name)[1]} ${value}`, () => new Set()).add(relative);
    }
  }
}
