import { type JSX, useEffect, useRef } from "react";
import type { Target } from "../../worker/views.ts";
import { useAnswer } from "../store/answers.ts";
import { useDocument } from "../store/store.ts";
import { Line } from "../text/Line.tsx";
import { useEmphasis } from "../text/use-emphasis.ts";

interface Props {
  target: Target;
  reason: string;
  showStories(): void;
}

/** Shows a place that no page draws, so that it can still be read and selected. */
export function OffPage({ target, reason, showStories }: Props): JSX.Element {
  const { indexed } = useDocument();
  const emphasis = useEmphasis();
  const index = useAnswer("lineOf", [target]) ?? -1;
  const [line] = useAnswer("lines", index < 0 ? null : [index, index + 1, target], indexed) ?? [];
  const text = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (line) text.current?.querySelector("[aria-current], .lit")?.scrollIntoView({ block: "nearest" });
  }, [line]);
  return (
    <aside className="off-page" aria-label="Not on a page">
      <p>
        <span className="grow">
          <b>Not drawn.</b> {reason}
        </span>
        <button type="button" className="button small" onClick={showStories}>
          Show in its story
        </button>
      </p>
      <div className="text" ref={text}>
        {line && <Line line={line} emphasis={emphasis} />}
      </div>
    </aside>
  );
}
