import type { Finding } from "../../cascade/finding.ts";
import type { Draft } from "./draft.ts";

/** Narrows a fixer to one finding. With no field, it takes the whole document. */
export interface Scope {
  /** The finding's subjects. */
  subjects?: ReadonlySet<string>;
  /** The runs that the finding reaches. */
  runs?: ReadonlySet<number>;
  redefinition?: Finding["redefinition"];
}

/** Plans the fixes for one kind of finding, and adds to the draft those that keep the look. */
export type Fixer = (draft: Draft, scope: Scope) => Promise<void>;
