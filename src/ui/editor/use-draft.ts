import { useState } from "react";
import type { Refused } from "../../worker/edit-questions.ts";

/** What has been typed or picked in the editor, and not yet tried. */
export interface Draft {
  attribute?: string;
  site?: string;
  /** Where this attribute was last tried. Another attribute starts afresh, as that layer may not hold it. */
  triedSite?: string;
  value?: string;
  listOpen?: boolean;
  refused?: Refused & { field: "attribute" | "value" };
}

/** A draft lasts as long as its subject, unless a change names the subject that it moves on to. */
export function useDraft(subject: string): [Draft, (change: Draft, next?: string) => void] {
  const [kept, keep] = useState<{ subject: string; draft: Draft }>();
  const change = (changed: Draft, next = subject): void =>
    keep((former) => {
      const lasts = former?.subject === subject || former?.subject === next;
      return { subject: next, draft: { ...(lasts && former.draft), refused: undefined, ...changed } };
    });
  return [kept?.subject === subject ? kept.draft : {}, change];
}
