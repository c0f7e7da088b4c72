export type Theme = "system" | "light" | "dark";
export type Divider = "columns" | "left" | "right";

export interface Preferences {
  theme: Theme;
  /** Of each divider that the user has moved: the share before it, in per cent. */
  dividers: Partial<Record<Divider, number>>;
}

/** A change to the stored shape needs a new version, and a way to read the old one. */
export const PREFERENCES_VERSION = 2;

const THEMES: Theme[] = ["system", "light", "dark"];
const DIVIDERS: Divider[] = ["columns", "left", "right"];
/** Version 1 stored every divider, moved or not. */
const UNMOVED_IN_VERSION_1 = { columns: 45, left: 69, right: 36 };

interface Stored {
  theme?: unknown;
  dividers?: Record<string, unknown>;
  /** Version 1: by divider, the share of each of its two panels. */
  layouts?: Record<string, Record<string, unknown> | undefined>;
}

/** Storage may hold anything; what makes no sense gives way to the default. */
export function readPreferences(stored: unknown, version = PREFERENCES_VERSION): Preferences {
  const { theme, dividers, layouts } = (stored ?? {}) as Stored;
  const moved = DIVIDERS.flatMap((id) => {
    const share = version === 1 ? layouts?.[id]?.[`${id}-first`] : dividers?.[id];
    if (typeof share !== "number" || share <= 0 || share >= 100) return [];
    return version === 1 && Math.abs(share - UNMOVED_IN_VERSION_1[id]) < 0.5 ? [] : [[id, share]];
  });
  return { theme: THEMES.find((each) => each === theme) ?? "system", dividers: Object.fromEntries(moved) };
}
