import type { JSX } from "react";
import { counted } from "../../lib/wording.ts";
import { useStore } from "../store/store.ts";
import { useContents, useNames } from "./state.ts";

/** The documents that a view leaves out, with those that could not even be listed. */
export function LeftOut({ files }: { files: { path: string; reason: string }[] }): JSX.Element | null {
  const { unreadable } = useContents();
  const nameOf = useNames();
  const redact = useStore((state) => state.redact);
  const all = [...unreadable.map((each) => (redact ? { ...each, reason: "It can’t be read." } : each)), ...files];
  if (all.length === 0) return null;
  return (
    <details className="book-left-out" data-tone="warning" open={all.length <= 2}>
      <summary>{counted(all.length, "document")} left out</summary>
      <ul>
        {all.map(({ path, reason }) => (
          <li key={path}>
            <b>
              <bdi>{nameOf(path)}</bdi>:
            </b>{" "}
            {reason}
          </li>
        ))}
      </ul>
    </details>
  );
}
