import { goToHit } from "../store/selection.ts";
import { redo, undo } from "../store/settings.ts";
import { getState } from "../store/store.ts";
import { PANELS } from "./panels.ts";

function focus(selector: string): void {
  document.querySelector<HTMLElement>(selector)?.focus();
}

function actionFor({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): (() => void) | undefined {
  const letter = key.toLowerCase();
  if (ctrlKey || metaKey) return letter === "z" ? (shiftKey ? redo : undo) : undefined;
  if (altKey) return undefined;
  if (key === "/") return () => focus("[role=combobox]");
  const { hits } = getState();
  if (letter === "n" && hits) return () => goToHit(hits.index + (shiftKey ? -1 : 1));
  const panel = PANELS.find((each) => each.key === key);
  return panel ? () => focus(`[data-panel="${panel.id}"] [data-entry]`) : undefined;
}

export function handleShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || (event.target as Element).closest("input, select, textarea, dialog")) return;
  const action = actionFor(event);
  if (!action) return;
  event.preventDefault();
  action();
}
