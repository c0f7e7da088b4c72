import { NO_VALUES } from "../../../cascade/chain.ts";
import type { Markup, MarkupPool } from "../../../cascade/markup.ts";
import type { XmlElement } from "../../../container/xml-tree.ts";
import { TRAIT } from "../marks.ts";
import { settingOf, valuesOf } from "./values.ts";

const APPLIED = { run: "AppliedCharacterStyle", paragraph: "AppliedParagraphStyle" } as const;

function traitsOf(range: XmlElement): ReadonlyMap<string, string> {
  const conditions = settingOf(range, "AppliedConditions");
  const breakType = settingOf(range, "ParagraphBreakType");
  if (!conditions && !breakType) return NO_VALUES;
  const traits = new Map<string, string>();
  if (conditions) traits.set(TRAIT.conditions, conditions);
  if (breakType) traits.set(TRAIT.break, breakType);
  return traits;
}

/** The markup of text ranges. Most ranges repeat an earlier one's attributes, and are then found by those alone. */
export class RangeMarkups {
  private readonly pool: MarkupPool;
  private readonly known = { run: new Map<string, Markup>(), paragraph: new Map<string, Markup>() };

  constructor(pool: MarkupPool) {
    this.pool = pool;
  }

  of(role: "run" | "paragraph", range: XmlElement | undefined, mark: string | null): Markup {
    if (!range) return this.pool.intern({ role, mark });
    if (mark !== null || range.children.length > 0) return this.intern(role, range, mark);
    const { attributes } = range;
    const applied = APPLIED[role];
    let key = attributes[applied] ?? "\0";
    for (const name in attributes) if (name !== applied) key += `\0${name}\0${attributes[name]}`;
    let markup = this.known[role].get(key);
    if (!markup) {
      markup = this.intern(role, range, mark);
      // Copied, as the key is a slice of the XML and would keep it alive.
      this.known[role].set(JSON.parse(JSON.stringify(key)), markup);
    }
    return markup;
  }

  private intern(role: "run" | "paragraph", range: XmlElement, mark: string | null): Markup {
    const style = settingOf(range, APPLIED[role]) ?? null;
    return this.pool.intern({ role, mark, style, values: valuesOf(range), traits: traitsOf(range) });
  }
}
