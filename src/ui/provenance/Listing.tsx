import { type JSX, useEffect, useRef } from "react";
import type { Listing as ListingView } from "../../worker/views.ts";
import { copyText } from "../export/deliver.ts";
import { Dialog } from "../parts/Dialog.tsx";

interface Props {
  listing: ListingView;
  /** An attribute's name: the first line that holds it is marked. */
  about?: string;
  onClose(): void;
}

/** Source as the file has it. */
export function Listing({ listing: { title, text }, about = "", onClose }: Props): JSX.Element {
  const mark = useRef<HTMLElement>(null);
  useEffect(() => {
    mark.current?.scrollIntoView({ block: "center" });
  }, []);
  const word = (about.split(".").at(-1) ?? "").replace(/[^\w-]/g, "");
  const line = word ? new RegExp(`[^\\n]*(?<![\\w-])${word}(?![\\w-])[^\\n]*`).exec(text) : null;
  const copy = (
    <button type="button" className="button" onClick={() => copyText(text, "The source")}>
      Copy
    </button>
  );
  return (
    <Dialog title={title} actions={copy} onClose={onClose}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <pre className="listing" tabIndex={0}>
        {line ? text.slice(0, line.index) : text}
        {line && <mark ref={mark}>{line[0]}</mark>}
        {line && text.slice(line.index + line[0].length)}
      </pre>
    </Dialog>
  );
}
