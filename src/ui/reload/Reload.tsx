import { type JSX, useEffect, useState } from "react";
import { listed } from "../../lib/wording.ts";
import type { FollowedView } from "../../worker/reload-questions.ts";
import { fetchOwn } from "../store/fetched.ts";
import { report, useStore } from "../store/store.ts";
import { reload, useServed } from "./served.ts";

const ASK_EVERY_MS = 1000;

/** Asks while the tab is in sight. A server that has stopped is tried again only when the window gets the focus. */
function useVersionOnDisk(opened: string | undefined): string | undefined {
  const [found, setFound] = useState<{ opened: string; version: string }>();
  useEffect(() => {
    if (opened === undefined) return;
    const listeners = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const ask = async (): Promise<void> => {
      if (!document.hidden) {
        const { version } = (await (await fetchOwn("document/version")).json()) as { version: string };
        if (!listeners.signal.aborted) setFound({ opened, version });
      }
      askSoon();
    };
    const askSoon = (): void => {
      clearTimeout(timer);
      if (!listeners.signal.aborted) timer = setTimeout(() => ask().catch(() => undefined), ASK_EVERY_MS);
    };
    askSoon();
    addEventListener("focus", askSoon, { signal: listeners.signal });
    return (): void => {
      listeners.abort();
      clearTimeout(timer);
    };
  }, [opened]);
  return found && found.opened === opened ? found.version : opened;
}

function changeAtSelection({ target, values }: FollowedView): string {
  if (!target) return "What was selected is no longer there.";
  const changes = values.map(({ label, before, after }) => `${label} ${before} → ${after}`);
  return changes.length > 0 ? `At the selection: ${listed(changes)}.` : "The selection looks as it did.";
}

/** Offers a served file that was saved again, and then says what changed. */
export function Reload(): JSX.Element | null {
  const { version, reloaded } = useServed();
  const onDisk = useVersionOnDisk(version);
  const serial = useStore((state) => state.serial);
  const redact = useStore((state) => state.redact);
  const hasEdits = useStore((state) => state.edits.length > 0);
  const isOneOfMany = useStore((state) => (state.files?.files.length ?? 1) > 1);
  const [declined, setDeclined] = useState<string>();
  const [busy, setBusy] = useState(false);
  // The values were worded with Redact as it was.
  useEffect(() => {
    if (redact) useServed.setState({ reloaded: undefined });
  }, [redact]);

  if (onDisk !== version && onDisk !== declined) {
    const take = (): void => {
      setBusy(true);
      reload()
        .catch((error: unknown) => report(error, "It can’t be reloaded."))
        .finally(() => setBusy(false));
    };
    return (
      <div className="toolbar banner" data-tone="rule" role="status">
        <p className="grow clip">
          <b>{isOneOfMany ? "A file" : "The file"} was saved again.</b> {hasEdits && "Reloading ends the what-if."}
        </p>
        <button type="button" className="button primary" disabled={busy} onClick={take}>
          Reload
        </button>
        <button type="button" className="button" onClick={() => setDeclined(onDisk)}>
          Not now
        </button>
      </div>
    );
  }
  if (reloaded?.serial !== serial) return null;
  return (
    <div className="toolbar banner" data-tone="rule" role="status">
      <p className="grow">
        <b>Reloaded.</b> {reloaded.followed && changeAtSelection(reloaded.followed)}
      </p>
      <button type="button" className="button" onClick={() => useServed.setState({ reloaded: undefined })}>
        Hide
      </button>
    </div>
  );
}
