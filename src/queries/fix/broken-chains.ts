import type { Markup } from "../../cascade/markup.ts";
import type { Style } from "../../cascade/style.ts";
import type { StyleGraph } from "../../cascade/style-graph.ts";
import { counted } from "../../lib/wording.ts";
import type { Draft, Fix } from "./draft.ts";
import type { Fixer, Scope } from "./fixer.ts";
import { applying, holdersBy, rebased } from "./style-edits.ts";

/** Word's styles have no root: there a style is simply based on nothing. */
const rootOf = ({ styles }: StyleGraph, { kind }: Style): Style | undefined =>
  styles.find((style) => style.kind === kind && style.baseline && style.parent === null);

/** Bases the styles on their root, and keeps in each what it had from elsewhere. */
function rebaseOnRoot(draft: Draft, code: Fix["code"], styles: Style[], { subjects }: Scope): Promise<void> {
  const { graph } = draft.resolution.cascade;
  const roots = new Map<string, Style | undefined>();
  for (const style of styles) if (!roots.has(style.kind)) roots.set(style.kind, rootOf(graph, style));
  const parents = new Map(
    styles.filter(({ id }) => subjects?.has(id) ?? true).map((style) => [style, roots.get(style.kind)]),
  );
  const fixes = [...rebased(draft.resolution, parents)].map(([style, edits]): Fix => {
    const kept = edits.length > 1 ? `, and keep ${counted(edits.length - 1, "inherited setting")} in it` : "";
    return {
      key: `${code} ${style.id}`,
      code,
      label: `Base ${style.name} on ${parents.get(style)?.name ?? "nothing"}${kept}`,
      edits,
    };
  });
  return draft.addWhole(fixes);
}

/** The loop is cut at its last member, whose own values then stand for the whole way round. */
export const fixCycles: Fixer = (draft, scope) =>
  rebaseOnRoot(
    draft,
    "cycle",
    draft.resolution.cascade.graph.cycles.flatMap((members) => members.slice(-1)),
    scope,
  );

export const fixMissingParents: Fixer = (draft, scope) =>
  rebaseOnRoot(draft, "missing-parent", draft.resolution.cascade.graph.endingIn("missing-parent"), scope);

export const fixWrongKindParents: Fixer = (draft, scope) =>
  rebaseOnRoot(draft, "wrong-kind-parent", draft.resolution.cascade.graph.endingIn("wrong-kind-parent"), scope);

/** Applies the style that the program shows in the missing one's place anyway. */
export const fixMissingStyles: Fixer = (draft, { subjects }) => {
  const { resolution } = draft;
  const samples = new Map<string, Markup>();
  const holders = holdersBy(resolution, (markup) => {
    const { missing } = resolution.cascade.applied(markup);
    if (!missing || !(subjects?.has(markup.style ?? missing.name) ?? true)) return undefined;
    const key = `missing-style ${missing.kind} ${markup.style}`;
    samples.set(key, markup);
    return key;
  });
  const fixes = [...samples].map(([key, markup]): Fix => {
    const { style, missing } = resolution.cascade.applied(markup);
    const label = `Apply ${style?.name ?? "no style"} in place of the missing ${missing?.kind} style “${missing?.name}”`;
    const unnamed = resolution.cascade.applied(resolution.content.markups.intern({ role: markup.role })).style;
    return {
      key,
      code: "missing-style",
      label,
      edits: applying(style === unnamed ? undefined : style, holders.get(key)),
    };
  });
  return draft.addWhole(fixes);
};

/** The format says which styles lean on its default paragraph style. */
export const fixFragileParents: Fixer = (draft, scope) => {
  const { resolution } = draft;
  const { cascade } = resolution;
  const code = "based-on-basic-paragraph";
  const ids = cascade
    .findings(resolution, { stylesOnly: true })
    .flatMap((finding) => (finding.code === code ? finding.subjects : []));
  return rebaseOnRoot(
    draft,
    code,
    ids.flatMap((id) => cascade.graph.get(id) ?? []),
    scope,
  );
};
