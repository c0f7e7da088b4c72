import { useMemo } from "react";
import { selectedStyle } from "../store/selection.ts";
import { useStore } from "../store/store.ts";
import type { Emphasis } from "./targets.ts";

export function useEmphasis(): Emphasis {
  const selected = useStore((state) => state.selection);
  const hit = useStore((state) => state.hits?.target);
  const pinned = useStore((state) => state.pinned);
  return useMemo(() => ({ selected, hit, pinned, style: selectedStyle(selected) }), [selected, hit, pinned]);
}
