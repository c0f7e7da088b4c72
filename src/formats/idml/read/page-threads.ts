import type { Story } from "../../../cascade/content.ts";
import type { ThreadLink } from "./page-items.ts";

/**
 * Puts a story's frames in order. While spreads are still to come, it stops at a link that leads nowhere yet.
 * Once `complete`, frames that no link leads to follow in the order of the pages, so that none is lost.
 */
export function threadOf(links: readonly ThreadLink[], complete: boolean): Pick<Story, "thread" | "threadFault"> {
  const byId = new Map(links.map((link) => [link.id, link]));
  const ordered = new Set<ThreadLink>();
  let loops = false;
  const follow = (start: ThreadLink): void => {
    for (
      let link: ThreadLink | undefined = start;
      link;
      link = link.next === undefined ? undefined : byId.get(link.next)
    ) {
      loops ||= ordered.has(link);
      if (ordered.has(link)) return;
      ordered.add(link);
    }
  };
  const first = links.find(({ previous }) => previous === undefined) ?? (complete ? links[0] : undefined);
  if (first) follow(first);
  const threadFault = loops ? "loop" : complete && ordered.size < links.length ? "gap" : undefined;
  if (complete) for (const link of links) if (!ordered.has(link)) follow(link);
  return { thread: [...ordered].map(({ shape }) => shape), threadFault };
}
