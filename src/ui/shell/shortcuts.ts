import { flushSync } from "react-dom";
import { toggleMaximised } from "../parts/Panel.tsx";
import { goToHit } from "../store/selection.ts";
import { redo, undo } from "../store/settings.ts";
import { getState, setState } from "../store/store.ts";
import { PANELS } from "./panels.ts";

function focusPanel(id: string): void {
  // A hidden panel can't take the focus, so it first takes the place of the one that fills the window.
  if (getState().maximised) flushSync(() => setState({ maximised: id }));
  const panel = document.querySelector<HTMLElement>(`[data-panel="${id}"]`);
  (panel?.querySelector<HTMLElement>("[data-entry]") ?? panel)?.focus();
}

function actionFor({ key, ctrlKey, metaKey, altKey, shiftKey, target }: KeyboardEvent): (() => void) | undefined {
  const letter = key.toLowerCase();
  if (ctrlKey || metaKey) return letter === "z" ? (shiftKey ? redo : undo) : undefined;
  if (altKey) return undefined;
  if (key === "/") return () => document.querySelector<HTMLElement>(".top-bar [role=combobox]")?.focus();
  const { hits, maximised } = getState();
  if (letter === "n" && hits) return () => goToHit(hits.index + (shiftKey ? -1 : 1));
  if (letter === "f") {
    const focused = (target as Element).closest<HTMLElement>("[data-panel]")?.dataset.panel;
    return () => toggleMaximised(maximised ?? focused ?? "text");
  }
  if (key === "Escape" && maximised && !document.querySelector(":popover-open"))
    return () => toggleMaximised(maximised);
  const panel = PANELS.find((each) => each.key === key);
  return panel && (() => focusPanel(panel.id));
}

export function handleShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || (event.target as Element).closest("input, select, textarea, dialog")) return;
  const action = actionFor(event);
  if (!action) return;
  event.preventDefault();
  action();
}
