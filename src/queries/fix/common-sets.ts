import { entryOf } from "../../lib/maps.ts";

/** Some places that have the same settings. */
export interface Weighted {
  settings: readonly string[];
  count: number;
}

export interface CommonSet<Member> {
  settings: string[];
  members: Member[];
}

const countOf = (members: readonly Weighted[]): number => members.reduce((sum, { count }) => sum + count, 0);

/**
 * Sorts places into groups of at least `least`, each with all the settings that so many of them share. Within a group,
 * and among the places in none, no further setting is that common, so a second pass finds nothing.
 */
export function commonSets<Member extends Weighted>(all: Member[], least: number): CommonSet<Member>[] {
  const found: CommonSet<Member>[] = [];

  /** `members` all have the settings `shared`. Gives those that are left without a group. */
  const divide = (members: Member[], shared: readonly string[]): Member[] => {
    const holders = new Map<string, Member[]>();
    for (const member of members)
      for (const setting of member.settings) entryOf(holders, setting, () => []).push(member);
    for (const setting of shared) holders.delete(setting);
    const settings = [...shared];
    const frequent: { setting: string; having: Member[]; count: number }[] = [];
    for (const [setting, having] of holders) {
      const count = countOf(having);
      if (having.length === members.length) settings.push(setting);
      else if (count >= least) frequent.push({ setting, having, count });
    }
    const rest = new Set(members);
    for (const { setting, having } of frequent.sort((a, b) => b.count - a.count)) {
      const free = having.filter((member) => rest.has(member));
      if (countOf(free) < least) continue;
      for (const member of free) rest.delete(member);
      for (const member of divide(free, [...settings, setting])) rest.add(member);
    }
    if (settings.length === 0 || countOf([...rest]) < least) return [...rest];
    found.push({ settings, members: [...rest] });
    return [];
  };

  divide(all, []);
  return found;
}
