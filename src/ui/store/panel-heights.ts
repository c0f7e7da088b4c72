import { create } from "zustand";

/** The height that a panel's content needs. */
export interface HeightRequest {
  pixels: number;
  /** It matters more for now than the column's main panel. */
  urgent: boolean;
}

const MIN_HEIGHT = 116;
/** The main panel keeps this much of what is reserved for it even against an urgent request. */
const KEPT_WHEN_URGENT = 0.7;
/** Of the column: for a panel that asks for nothing, and the most for one that asks. */
const [DEFAULT_SHARE, MAX_SHARE] = [0.27, 0.45];

/** By the panel's id. */
export const useHeightRequests = create<Record<string, HeightRequest | undefined>>(() => ({}));

/** The height of the panel that shares a column with a main panel, unless the user has moved their divider. */
export function grantedHeight(column: number, reserved: number, request: HeightRequest | undefined): number {
  const limit = request?.urgent
    ? column - reserved * KEPT_WHEN_URGENT
    : Math.min(column - reserved, column * MAX_SHARE);
  return Math.round(Math.max(MIN_HEIGHT, Math.min(request?.pixels ?? column * DEFAULT_SHARE, limit)));
}
