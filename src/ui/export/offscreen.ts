import type { ReactNode } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";

/** Lays something out beside the window, for as long as `use` needs it. */
export async function renderOffscreen<T>(content: ReactNode, use: (element: Element) => T | Promise<T>): Promise<T> {
  const container = document.createElement("div");
  container.inert = true;
  Object.assign(container.style, { position: "fixed", top: "0", right: "200vw", width: "max-content" });
  document.body.append(container);
  const root = createRoot(container);
  try {
    flushSync(() => root.render(content));
    return await use(container.firstElementChild as Element);
  } finally {
    root.unmount();
    container.remove();
  }
}

/** Less the characters that a page may hold and XML may not. */
export function xmlOf(element: Element): string {
  return new XMLSerializer().serializeToString(element).replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");
}
