import type { Resolution } from "../../document/resolution.ts";
import type { PdfText } from "../../pdf/text.ts";
import type { Comparison } from "../../queries/verify/comparison.ts";
import type { Session } from "../session.ts";

/** The PDF that lies beside a session's document. */
export const attached = new WeakMap<Session, PdfText>();

/** A resolution's comparison with a PDF, once it is done. */
export const compared = new WeakMap<Resolution, Comparison>();

/** Undefined while it is being worked out, so that no click waits for it. */
export function readyComparison(session: Session): Comparison | undefined {
  const comparison = compared.get(session.current);
  return comparison?.pairing.drawn.pdf === attached.get(session) ? comparison : undefined;
}
