import { create } from "zustand";
import { persist } from "zustand/middleware";
import { PREFERENCES_VERSION, type Preferences, readPreferences } from "./stored-preferences.ts";

export const usePreferences = create<Preferences>()(
  persist(() => readPreferences(undefined), {
    name: "cascade-explorer:settings",
    version: PREFERENCES_VERSION,
    migrate: readPreferences,
    merge: (stored) => readPreferences(stored),
  }),
);

const prefersDark = matchMedia("(prefers-color-scheme: dark)");

function applyTheme(): void {
  const { theme } = usePreferences.getState();
  document.documentElement.dataset.theme = theme === "system" ? (prefersDark.matches ? "dark" : "light") : theme;
}

applyTheme();
usePreferences.subscribe(applyTheme);
prefersDark.addEventListener("change", applyTheme);
