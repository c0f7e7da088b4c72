import { useState } from "react";
import { useDocument, useStore } from "../store/store.ts";

const MANY_LINES = 20_000;

/**
 * How many lines to list. The list places all of them afresh whenever their number changes, so a very long one
 * catches up with the reading only when that has doubled or ended, or when a place is to be shown.
 */
export function useLineCount(): number {
  const { lines, progress } = useDocument();
  const reveal = useStore((state) => state.reveal);
  const [listed, setListed] = useState({ lines, reveal });
  const due = lines < MANY_LINES || lines >= 2 * listed.lines || progress === 1 || reveal !== listed.reveal;
  if (due && lines !== listed.lines) setListed({ lines, reveal });
  return listed.lines;
}
