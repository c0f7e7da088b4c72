import {
  type Component,
  componentsOf,
  contentsOf,
  functionName,
  rewritten,
  withoutSpace,
} from "../../vocabulary/tokens.ts";

/** Variables that refer to each other twice over would otherwise double without end. */
const LONGEST_VALUE = 100_000;

/** Functions that stand for something that the resolver does not work out. */
export const UNKNOWN_FUNCTION = /(?<![\w-])(attr|if|--[\w-]+|sibling-index|sibling-count|anchor|anchor-size)\(/i;

/** The value with each `var()` and `env()` replaced; undefined if one has neither a value nor a fallback. */
export function substitute(value: string, variable: (name: string) => string | undefined): string | undefined {
  let valid = true;
  const within = (nodes: Component[]): string =>
    rewritten(nodes, (node) => {
      const kind = functionName(node);
      if (kind !== "var" && kind !== "env") return undefined;
      const contents = contentsOf(node);
      const name = String(withoutSpace(contents)[0]);
      const comma = contents.findIndex((each) => each.toString() === ",");
      const found = kind === "var" ? variable(name) : /^safe-area-inset-/.test(name) ? "0px" : undefined;
      const text = found ?? (comma < 0 ? undefined : within(contents.slice(comma + 1)).trim());
      valid &&= text !== undefined && text.length < LONGEST_VALUE;
      // A number and the word after it stay two: `var(--size)px` is no length.
      const end = node.tokens().at(-1)?.[3] ?? 0;
      return valid ? `${text}${/[\w%.]/.test(value[end + 1] ?? "") ? " " : ""}` : "";
    });
  const text = within(componentsOf(value)).trim();
  return valid ? text : undefined;
}
