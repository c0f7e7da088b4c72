import { inflateTogether } from "../container/inflate-together.ts";
import type { Package } from "../container/package.ts";
import type { FormatDescription, Model } from "../formats/format.ts";
import type { Host } from "../formats/host.ts";

/** Makes reading the text's parts quicker, where the host can, until the returned function is called. It never fails. */
export async function inflateText({
  format,
  container,
  host,
}: Pick<OpenDocument, "format" | "container" | "host">): Promise<() => void> {
  const parts = container.parts.filter(({ path }) => format.textParts?.test(path));
  return host.inflateTogether ? inflateTogether(parts, host.inflateTogether) : (): void => {};
}

/** A handle on one file: its model, and how much of it has been read. */
export class OpenDocument {
  readonly name: string;
  readonly format: FormatDescription;
  readonly model: Model;
  readonly host: Host;
  /** What the model was read from. */
  readonly container: Package;
  /** From 0 to 1. */
  progress = 0;
  complete = false;
  private readonly steps: Generator<number>;
  private readonly onRead: () => void;

  constructor(
    name: string,
    format: FormatDescription,
    model: Model,
    host: Host,
    container: Package,
    onRead: () => void,
  ) {
    this.name = name;
    this.format = format;
    this.model = model;
    this.host = host;
    this.container = container;
    this.onRead = onRead;
    this.steps = model.read();
  }

  /** Reads on until the end, or until `enough` says so. */
  read(enough: () => boolean = () => false): void {
    while (!this.complete && !enough()) {
      const step = this.steps.next();
      this.complete = step.done === true;
      this.progress = step.done ? 1 : step.value;
      if (step.done) this.onRead();
    }
  }
}
