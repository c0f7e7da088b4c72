import type { Style } from "../../cascade/style.ts";
import type { StyleGraph } from "../../cascade/style-graph.ts";

const MODULUS = 2 ** 52;

/** Two rounds of FNV-1a, for 52 bits. */
function hash(text: string): number {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let index = 0; index < text.length; index += 1) {
    low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
    high = Math.imul(high ^ text.charCodeAt(index), 0x85ebca6b) ^ (high >>> 13);
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}

/**
 * A sum over each style's inherited and own values: equal for styles that may resolve alike, 0 where nothing is set.
 * One walk down the healthy trees finds them all, where folding each style would be quadratic in a long chain.
 */
export function fingerprints(graph: StyleGraph): Map<Style, number> {
  const prints = new Map<Style, number>();
  const inForce = new Map<string, number>();
  const work: (Style | [string, number][])[] = graph.styles.filter(({ parent }) => parent === null);
  for (let next = work.pop(); next; next = work.pop()) {
    if (Array.isArray(next)) {
      for (const [name, before] of next) inForce.set(name, before);
      continue;
    }
    const parent = graph.parentOf(next);
    let print = (parent && prints.get(parent)) ?? 0;
    const undo: [string, number][] = [];
    for (const [name, value] of next.values) {
      const [before, after] = [inForce.get(name) ?? 0, hash(`${name}=${value}`)];
      print = (((print + after) % MODULUS) + MODULUS - before) % MODULUS;
      undo.push([name, before]);
      inForce.set(name, after);
    }
    prints.set(next, print);
    work.push(undo);
    for (const child of graph.childrenOf(next)) work.push(child);
  }
  return prints;
}
