import type { Paragraph } from "../../cascade/content.ts";
import type { Markup } from "../../cascade/markup.ts";
import type { Style } from "../../cascade/style.ts";
import { entryOf, groupBy, memoised } from "../../lib/maps.ts";
import { REPEATED_FROM } from "../findings/repeated-override.ts";
import { textOverridesOf } from "../usage/overrides.ts";
import { commonSets } from "./common-sets.ts";
import type { Draft } from "./draft.ts";

type Entry = [name: string, value: string];

/** Local values that can go into a style. Interned, so that equal ones group by identity. */
export interface Movable {
  key: string;
  values: ReadonlyMap<string, string>;
  /** The values in the units that they move in, as text: the parts of a Word border stay together. */
  settings: string[];
}

/** A paragraph, or a run in it, with its style of that kind and what it could give up to another. */
export interface Candidate {
  paragraph: Paragraph;
  run?: number;
  base: Style | undefined;
  movable: Movable;
  /** A paragraph's mark that only goes on from the text before it, and so is no further place. */
  isSequel?: boolean;
}

const placeCount = (candidates: readonly Candidate[]): number =>
  candidates.reduce((count, { isSequel }) => count + Number(!isSequel), 0);

/** Text that could share one style. */
export interface Group {
  base: Style | undefined;
  movable: Movable;
  places: Candidate[];
}

export class Movables {
  private readonly draft: Draft;
  private readonly kind: string;
  private readonly known = new Map<string, Movable>();
  private readonly byLocal = new Map<Markup["local"], Movable>();

  constructor(draft: Draft, kind: string) {
    this.draft = draft;
    this.kind = kind;
  }

  of(entries: Entry[]): Movable {
    const key = JSON.stringify(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
    return entryOf(this.known, key, () => {
      const units = groupBy(entries, ([name]) => this.settingOf(name));
      return { key, values: new Map(entries), settings: [...units.values()].map((each) => JSON.stringify(each)) };
    });
  }

  ofSettings(settings: readonly string[]): Movable {
    return this.of(settings.flatMap((setting): Entry[] => JSON.parse(setting)));
  }

  fittingIn({ values }: Markup): Movable {
    return this.of([...values].filter(([name]) => this.draft.editing.fitsIn(this.kind, name)));
  }

  /** Only what someone set by hand: a program writes the rest by itself. */
  in(markup: Markup): Movable {
    const { resolution, editing } = this.draft;
    return entryOf(this.byLocal, markup.local, () => {
      const fitting = [...this.fittingIn(markup).values];
      const byHand = fitting.length > 0 ? textOverridesOf(resolution, markup, undefined) : [];
      const moving = new Set(byHand.filter((name) => editing.fitsIn(this.kind, name)).map(this.settingOf));
      return this.of(fitting.filter(([name]) => moving.has(this.settingOf(name))));
    });
  }

  /** What both have. */
  readonly common = this.perPair((a, b) => this.ofSettings(a.settings.filter((each) => b.settings.includes(each))));

  readonly joined = this.perPair((a, b) => this.of([...new Map([...a.values, ...b.values])]));

  readonly without = this.perPair((a, b) => this.ofSettings(a.settings.filter((each) => !b.settings.includes(each))));

  /** Groups of at least ten places with one style, the largest first. */
  groups(candidates: Candidate[]): Group[] {
    const groups = [...groupBy(candidates, ({ base }) => base)].flatMap(([base, ofBase]) => {
      const members = [...groupBy(ofBase, ({ movable }) => movable)].map(([{ settings }, places]) => ({
        settings,
        count: placeCount(places),
        places,
      }));
      return commonSets(members, REPEATED_FROM).map(
        ({ settings, members: alike }): Group => ({
          base,
          movable: this.ofSettings(settings),
          places: alike
            .flatMap(({ places }) => places)
            .sort((a, b) => a.paragraph.index - b.paragraph.index || (a.run ?? 0) - (b.run ?? 0)),
        }),
      );
    });
    return groups.sort((a, b) => b.places.length - a.places.length);
  }

  private readonly settingOf = (name: string): string => this.draft.editing.settingOf?.(name) ?? name;

  private perPair(combine: (a: Movable, b: Movable) => Movable): (a: Movable, b: Movable) => Movable {
    const withFirst = memoised((a: Movable) => memoised((b: Movable) => combine(a, b)));
    return (a, b) => withFirst(a)(b);
  }
}
