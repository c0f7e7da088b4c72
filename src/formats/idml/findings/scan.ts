import type { Paragraph } from "../../../cascade/content.ts";
import type { Finding, PlaceReference } from "../../../cascade/finding.ts";
import { declaredOf, fold, type Stack } from "../../../cascade/stack.ts";
import type { FindingInput } from "./input.ts";

/** The text that one finding reaches, gathered in reading order. */
export class Reach {
  private readonly runs = new Set<number>();
  private place: PlaceReference | undefined;

  add(run: number, place: PlaceReference = { type: "run", index: run }): void {
    this.runs.add(run);
    this.place ??= place;
  }

  get fields(): Pick<Finding, "runs" | "place"> {
    return { runs: [...this.runs], place: this.place };
  }
}

/** A piece of text or a marker that is on the page. */
export interface Shown {
  run: number;
  place: PlaceReference;
  /** The cascade's result. Ask this first: `stack` has to build one. */
  declared(name: string): string | undefined;
  stack(): Stack;
}

/** Every piece and marker that is not deleted, a note, or hidden by a condition. */
export function forEachShown({ document, text, visibility }: FindingInput, visit: (shown: Shown) => void): void {
  for (const paragraph of document.content.paragraphs) {
    for (const [index, marker] of text.markers(paragraph).entries()) {
      const stack = text.stackOfMarker(marker);
      const place = { type: "marker", paragraph, index } as const;
      visit({ run: marker.run, place, declared: (name) => declaredOf(stack, name), stack: () => stack });
    }
    for (const piece of text.textPieces(paragraph)) {
      const { run, declared, markup } = piece;
      if (!visibility.of(markup).hidden)
        visit({ run, place: { type: "run", index: run }, declared, stack: () => text.stackOfPiece(paragraph, piece) });
    }
  }
}

/** What any style or text declares, used or not. Where none of it is at fault, a book's text need not be gone through. */
export function* everyDeclaration({
  document,
  chains,
  overlay,
}: FindingInput): Generator<[name: string, value: string]> {
  for (const { values } of chains.graph.styles) yield* values;
  for (const local of new Set(document.content.markups.all.map((markup) => markup.local)))
    if (local.role === "run" || local.role === "paragraph") yield* local.values;
  for (const edit of overlay.edits) if (edit.op === "set" && edit.value !== null) yield [edit.name, edit.value];
}

/** "Body", or "an override". */
export function setterOf(stack: Stack, name: string): string {
  const block = fold(stack, name, true).winner?.block;
  return block?.source ? block.label : "an override";
}

export function styleNameOf({ chains, overlay }: FindingInput, paragraph: Paragraph): string {
  return chains.applied(overlay.markup(paragraph)).style?.name ?? "no style";
}
