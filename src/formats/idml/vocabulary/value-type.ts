import type { Term } from "./terms.ts";

/** How the values of some attributes are shown and typed, their keywords aside. */
export interface ValueType {
  /** Undefined for a value of another shape, which is then shown as well as it can be. */
  show(value: string, term: Term): string | undefined;
  /** For what is none of the choices. */
  parse?(typed: string, term: Term): string | undefined;
  /** Offered before the values that the document has. */
  choices?(term: Term): string[];
  /** A sentence on what it takes. Without one, the choices are named. */
  expects?(term: Term): string;
}
