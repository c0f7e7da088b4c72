import { NO_VALUES } from "../../../cascade/chain.ts";
import type { Local, Markup, MarkupPool } from "../../../cascade/markup.ts";
import type { Attributes } from "../../../container/xml.ts";
import type { XmlElement } from "../../../container/xml-tree.ts";
import { detached } from "../../../lib/detached.ts";
import { TRAIT } from "./marks.ts";
import { type StoryDefaults, storyDefaultsOf } from "./story-defaults.ts";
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

/** The markup of text ranges. Cached twice, as most ranges repeat an earlier start tag, or all of it but the style. */
export class RangeMarkups {
  readonly pool: MarkupPool;
  private readonly role: keyof typeof APPLIED;
  private readonly applied: string;
  private readonly known = new Map<string, Local>();
  private readonly shared = new WeakMap<Attributes, Markup>();
  private latestStory: { element: XmlElement; defaults: StoryDefaults } | undefined;

  constructor(pool: MarkupPool, role: keyof typeof APPLIED) {
    this.pool = pool;
    this.role = role;
    this.applied = APPLIED[role];
  }

  /** A range that names no style, and text outside any range, take what their `story` element gives. */
  of(range: XmlElement | undefined, mark: string | null, story?: XmlElement): Markup {
    const { pool, role } = this;
    const own = this.ownMarkup(range, mark);
    if (own.style !== null || !story) return own;
    if (this.latestStory?.element !== story) this.latestStory = { element: story, defaults: storyDefaultsOf(story) };
    const { defaults } = this.latestStory;
    if (defaults[role] === undefined && defaults.values.size === 0) return own;
    const values = role === "paragraph" ? new Map([...defaults.values, ...own.values]) : own.values;
    return pool.intern({ ...own, style: defaults[role], values });
  }

  private ownMarkup(range: XmlElement | undefined, mark: string | null): Markup {
    const { pool, role, applied } = this;
    if (!range) return pool.intern({ role, mark });
    if (mark !== null || range.children.length > 0)
      return pool.styled(this.read(range, mark), settingOf(range, applied) ?? null);
    const { attributes } = range;
    let markup = this.shared.get(attributes);
    if (!markup) {
      markup = pool.styled(this.localOf(range), attributes[applied] ?? null);
      this.shared.set(attributes, markup);
    }
    return markup;
  }

  /** For a range with no children and no mark. */
  localOf(range: XmlElement): Local {
    const { attributes } = range;
    let key = "";
    for (const name in attributes) if (name !== this.applied) key += `\0${name}\0${attributes[name]}`;
    let local = this.known.get(key);
    if (!local) {
      local = this.read(range, null);
      this.known.set(detached(key), local);
    }
    return local;
  }

  private read(range: XmlElement, mark: string | null): Local {
    return this.pool.local({ role: this.role, mark, values: valuesOf(range), traits: traitsOf(range) });
  }
}
