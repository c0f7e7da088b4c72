import { type JSX, useEffect, useState } from "react";
import { copyText } from "../export/deliver.ts";
import { UpdateNotice } from "../offline/UpdateNotice.tsx";
import { usePdfProgress } from "../pdf/progress.ts";
import type { Alert } from "../store/failure.ts";
import { cancelReading } from "../store/open.ts";
import { setState, useStore } from "../store/store.ts";
import "./messages.css";

const PROGRESS_AFTER_MS = 200;
const NOTICE_MS = 6000;

function Progress({
  name,
  share,
  cancel,
}: {
  name: string;
  share: number | undefined;
  cancel(): void;
}): JSX.Element | null {
  const [late, setLate] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setLate(true), PROGRESS_AFTER_MS);
    return (): void => clearTimeout(timer);
  }, []);
  if (!late) return null;
  return (
    <div className="toast">
      <span className="clip">{share === 1 ? "Matching text rules" : `Reading ${name}`}</span>
      <progress aria-label="Progress" value={share === 1 ? undefined : share} />
      <button type="button" className="button small" onClick={cancel}>
        Cancel
      </button>
    </div>
  );
}

function AlertToast({ alert }: { alert: Alert }): JSX.Element {
  const { message, details } = typeof alert === "string" ? { message: alert, details: undefined } : alert;
  // Without a clipboard the details stay on screen, to be selected by hand.
  const notCopied = { notice: "The browser did not allow copying. Open the details and select them." };
  return (
    <div className="toast" role="alert" data-tone="error">
      <div className="alert-text">
        <p>{message}</p>
        {details && (
          <details>
            <summary>Details for a report</summary>
            <textarea readOnly aria-label="Details for a report" rows={7} value={details} />
          </details>
        )}
      </div>
      {details && (
        <button type="button" className="button small" onClick={() => copyText(details, "The report", notCopied)}>
          Copy details
        </button>
      )}
      <button type="button" className="button small" onClick={() => setState({ alert: undefined })}>
        Dismiss
      </button>
    </div>
  );
}

/** Refusals, failures, progress and passing notices. */
export function Messages(): JSX.Element {
  const alert = useStore((state) => state.alert);
  const notice = useStore((state) => state.notice);
  const opening = useStore((state) => state.opening);
  const document = useStore((state) => state.document);
  const redact = useStore((state) => state.redact);
  const pdf = usePdfProgress((state) => state.reading);
  const reading = opening ?? (document?.indexed === false ? document.name : undefined);

  useEffect(() => {
    const timer = notice && setTimeout(() => setState({ notice: undefined }), NOTICE_MS);
    return (): void => clearTimeout(timer);
  }, [notice]);

  return (
    <div className="toasts">
      {alert && <AlertToast alert={alert} />}
      {reading !== undefined && (
        <Progress
          name={reading}
          share={opening === undefined ? document?.progress : undefined}
          cancel={cancelReading}
        />
      )}
      {pdf && <Progress {...pdf} name={redact ? "the PDF" : pdf.name} />}
      <UpdateNotice />
      <div role="status">{notice && <p className="toast">{notice}</p>}</div>
    </div>
  );
}
