import type { JSX } from "react";

export function Progress({ share }: { share: number }): JSX.Element {
  return (
    <label className="page-progress">
      Setting the text before it…
      <progress value={Math.min(1, share)} />
    </label>
  );
}
