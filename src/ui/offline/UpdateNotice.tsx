import type { JSX } from "react";
import { useStore } from "../store/store.ts";
import { useUpdate } from "./register.ts";

/** Nothing reloads by itself, and with a document open nothing offers to. */
export function UpdateNotice(): JSX.Element {
  const outdated = useUpdate((update) => update.outdated);
  const busy = useStore(({ document, opening }) => document !== undefined || opening !== undefined);
  const dismiss = (): void => useUpdate.setState({ outdated: false });
  return (
    <div aria-live="polite">
      {outdated && (
        <div className="toast">
          <p>A new version of Cascade Explorer is ready.{busy && " Your document stays open in this one."}</p>
          {busy ? (
            <a className="link" href="./" target="_blank" rel="noopener" onClick={dismiss}>
              Open it in a new tab
            </a>
          ) : (
            <button type="button" className="button small" onClick={() => location.reload()}>
              Reload
            </button>
          )}
          <button type="button" className="button small" onClick={dismiss}>
            Later
          </button>
        </div>
      )}
    </div>
  );
}
