import type { CSSProperties } from "react";
import type { Drawing } from "../../worker/page-questions.ts";

export function placementOf({ transform, opacity, order }: Drawing & { order?: number }): CSSProperties {
  return {
    transform: `matrix(${transform.join()})`,
    opacity: opacity < 1 ? opacity : undefined,
    zIndex: (order ?? 0) + 1,
  };
}
