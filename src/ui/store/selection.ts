import type { HitQuery, Target } from "../../worker/views.ts";
import { getState, type Hits, report, setState } from "./store.ts";

const STYLE = "style:";

export const selectedStyle = (target: Target | undefined): string | undefined =>
  target?.startsWith(STYLE) ? target.slice(STYLE.length) : undefined;

/** A selected style stays selected while its text is stepped through. */
const keepsSelection = ({ query }: Hits): boolean => query.type === "style" || query.type === "finding";

function moveSelection(target: Target, attribute: string | undefined): void {
  const carriedAttribute = attribute === undefined ? getState().attribute : undefined;
  setState({
    selection: target,
    attribute: attribute ?? carriedAttribute,
    carriedAttribute,
    reveal: { target },
    step: undefined,
  });
}

export async function goToHit(index: number, follow = true): Promise<void> {
  const { client, hits } = getState();
  if (!client || !hits) return;
  const found = await client.ask("hit", hits.query, index).catch(report);
  if (!found || getState().hits?.query !== hits.query) return;
  setState({ hits: { ...hits, ...found } });
  if (!found.target || !follow) return;
  if (keepsSelection(hits) && selectedStyle(getState().selection)) setState({ reveal: { target: found.target } });
  else moveSelection(found.target, hits.attribute);
}

export function showHits(query: HitQuery, label: string, attribute?: string): void {
  setState({ hits: { query, label, attribute, index: 0 } });
  void goToHit(0);
}

export function select(target: Target, attribute?: string): void {
  const { hits, graph } = getState();
  moveSelection(target, attribute);
  const id = selectedStyle(target);
  if (id !== undefined)
    showHits({ type: "style", id }, `Uses of ${graph?.nodes.find((node) => node.id === id)?.name ?? "the style"}`);
  else if (hits?.query.type === "style") setState({ hits: undefined });
}

export function selectStyle(id: string): void {
  select(STYLE + id);
}
