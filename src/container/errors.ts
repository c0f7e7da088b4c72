/** Input that cannot be opened. Its message gives the cause and the way out, and is shown as it is. */
export class Refusal extends Error {
  override name = "Refusal";
}

/** Past a limit on size, which holds for all that was opened together. */
export class OverLimit extends Refusal {}

/** One part cannot be read. `detail` is a clause: "it nests deeper than 1,000 elements". */
export class DamagedPart extends Refusal {
  readonly part: string;
  readonly detail: string;

  constructor(part: string, detail: string) {
    super(`The part ${part} is damaged: ${detail}. Export or save the document again.`);
    this.part = part;
    this.detail = detail;
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
