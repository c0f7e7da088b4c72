import { create } from "zustand";
import { persist } from "zustand/middleware";

export type Theme = "system" | "light" | "dark";

interface Preferences {
  theme: Theme;
  /** By group of panels: each panel's share. */
  layouts: Record<string, Record<string, number>>;
}

/** Stored. A change to its shape needs a new version and a `migrate`. */
export const usePreferences = create<Preferences>()(
  persist((): Preferences => ({ theme: "system", layouts: {} }), { name: "cascade-explorer:settings", version: 1 }),
);

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

function applyTheme(): void {
  const { theme } = usePreferences.getState();
  document.documentElement.dataset.theme = theme === "system" ? (prefersDark.matches ? "dark" : "light") : theme;
}

applyTheme();
usePreferences.subscribe(applyTheme);
prefersDark.addEventListener("change", applyTheme);
