import type { Paragraph } from "../../cascade/content.ts";
import { withoutSpecialCharacters } from "../../cascade/special-characters.ts";
import type { Row } from "../../cascade/stack.ts";
import { attributeNames, type Declaration, fold, type Stack, usedOf } from "../../cascade/stack.ts";
import { possibleValues } from "../../cascade/used.ts";
import type { Vocabulary } from "../../cascade/vocabulary.ts";
import type { Resolution, StackInputs, StackKey } from "../../document/resolution.ts";
import type { Marker, TextPiece } from "../../formats/used-values.ts";
import { Recent } from "../../lib/recent.ts";
import { sameResult } from "../compare/values.ts";
import { wordsFor } from "../explain/words.ts";
import { type FindingView, findingsOf } from "../findings/views.ts";

export interface DumpedDeclaration {
  value: string;
  layer: string;
  source: string | null;
  /** Why it could not take part. */
  inactive?: string;
  /** The step at which it lost. */
  lost?: string;
}

export interface DumpedAttribute {
  /** Absent, with `layer` and `source`, where every declaration is inactive. */
  value?: string;
  layer?: string;
  source?: string | null;
  computed?: string;
  /** Only where what the reader sees differs from `value`. */
  used?: string;
  usedBecause?: string[];
  /** Every value that it may be, where that depends on line breaks or on the frame. */
  possible?: readonly string[];
  assumed?: string[];
  shadowed: DumpedDeclaration[];
}

export type DumpedAttributes = Record<string, DumpedAttribute>;

export interface FindingLine extends Pick<FindingView, "code" | "severity" | "subjects" | "message"> {
  type: "finding";
}

export type DumpLine<Attributes = DumpedAttributes> =
  | { type: "document"; schema: 1; format: string; rules: string }
  | { type: "style"; kind: string; id: string; name: string; basedOn: string | null }
  | { type: "run"; part: string; text: string; mark?: string; attributes: Attributes }
  | { type: "marker" | "note-marker"; part: string; text: string; attributes: Attributes }
  | {
      type: "object" | "table" | "cell" | "element";
      part: string;
      id?: string;
      label: string;
      attributes: Attributes;
    }
  | FindingLine;

/** A full set of attributes is some 25 kB, so only the recent ones are kept. */
export const REMEMBERED_STACKS = 256;

const sourceOf = ({ source, block }: Declaration): string | null => source ?? block.source;

function dumpedLoser(declaration: Declaration): DumpedDeclaration {
  const { value, layer, state, reason } = declaration;
  const dumped: DumpedDeclaration = { value, layer: layer.id, source: sourceOf(declaration) };
  if (reason !== undefined) dumped[state === "inactive" ? "inactive" : "lost"] = reason;
  return dumped;
}

type UsedFields = Pick<DumpedAttribute, "used" | "usedBecause" | "possible" | "assumed">;

function usedFields(vocabulary: Vocabulary, stack: Stack, { name, value, assumed }: Row): UsedFields {
  const used = usedOf(stack, name);
  if (!used) return { assumed };
  const words = wordsFor(vocabulary, stack);
  const allAssumed = [...(assumed ?? []), ...used.causes.flatMap((cause) => cause.assumed ?? [])];
  return {
    used: used.noEffect || !sameResult(vocabulary, name, value, used.value) ? used.value : undefined,
    usedBecause: used.causes.map((cause) => cause.sentence(words)),
    possible: possibleValues(used),
    assumed: allAssumed.length > 0 ? allAssumed : undefined,
  };
}

export function dumpedAttributes(
  vocabulary: Vocabulary,
  stack: Stack,
  names: Iterable<string> = attributeNames(stack),
): DumpedAttributes {
  const attributes: DumpedAttributes = Object.create(null);
  for (const name of names) {
    const row = fold(stack, name);
    const { value, winner, declarations, computed } = row;
    const used = usedFields(vocabulary, stack, row);
    if (value === undefined && declarations.length === 0 && !used.usedBecause) continue;
    const shadowed = declarations.filter((declaration) => declaration !== winner).map(dumpedLoser);
    attributes[name] = {
      value,
      layer: winner?.layer.id,
      source: winner && sourceOf(winner),
      computed,
      ...used,
      shadowed,
    };
  }
  return attributes;
}

export function findingLine({ code, severity, subjects, message }: FindingView): FindingLine {
  return { type: "finding", code, severity, subjects, message };
}

/** A piece, with the markers that are printed before it. */
type MarkedPiece = [TextPiece, Marker[]];

function markedPieces(resolution: Resolution, paragraph: Paragraph): MarkedPiece[] {
  const markers = resolution.markers(paragraph).toReversed();
  return resolution.textPieces(paragraph).map((piece) => {
    const before: Marker[] = [];
    for (let next = markers.at(-1); next && (next.kind === "list" || next.offset < piece.end); next = markers.at(-1))
      before.push(markers.pop() as Marker);
    return [piece, before];
  });
}

/** In the order of the file, where a footnote's runs come in the middle of their paragraph's. */
function* piecesInOrder(resolution: Resolution): Generator<MarkedPiece> {
  const { content } = resolution;
  const waiting = new Map<Paragraph, MarkedPiece[]>();
  for (let run = 0; run < content.runs.count; run += 1) {
    const paragraph = content.paragraphOf(run);
    const left = waiting.get(paragraph) ?? markedPieces(resolution, paragraph).reverse();
    while (left.at(-1)?.[0].run === run) yield left.pop() as MarkedPiece;
    if (left.length > 0) waiting.set(paragraph, left);
    else waiting.delete(paragraph);
  }
}

export function* linesOf<Attributes>(
  resolution: Resolution,
  findings: FindingView[],
  attributesOf: (inputs: StackInputs) => Attributes,
): Generator<DumpLine<Attributes>> {
  const { document, cascade, content } = resolution;
  yield { type: "document", schema: 1, format: document.format.id, rules: resolution.ruleSet.id };
  for (const { kind, id, name, parent, absent } of [...cascade.graph.styles, ...cascade.graph.duplicates])
    if (!absent) yield { type: "style", kind, id, name, basedOn: parent };
  for (const [piece, markers] of piecesInOrder(resolution)) {
    const { run, markup, rules, context } = piece;
    const { part } = content.paragraphOf(run).story;
    for (const marker of markers) {
      const type = marker.kind === "list" ? "marker" : "note-marker";
      yield { type, part, text: marker.text, attributes: attributesOf(resolution.stackKeyOfMarker(marker)) };
    }
    const text = withoutSpecialCharacters(resolution.textOf(piece));
    const attributes = attributesOf({ formatting: resolution.overlay.runFormatting(run), rules, context });
    yield { type: "run", part, text, mark: resolution.markOf(markup), attributes };
  }
  for (const item of content.items) {
    const { type, story, id, label } = item;
    yield { type, part: story.part, id, label, attributes: attributesOf(resolution.stackKeyOf(item)) };
  }
  yield* findings.map(findingLine);
}

/** The whole document, resolved, one line at a time. `names` narrows the attributes. */
export async function dumpLines(resolution: Resolution, names?: string[]): Promise<Iterable<DumpLine>> {
  const recent = new Recent<StackKey, DumpedAttributes>(REMEMBERED_STACKS);
  return linesOf(resolution, await findingsOf(resolution), (inputs) =>
    recent.get(resolution.stackKey(inputs.formatting, inputs.rules, inputs.context), () =>
      dumpedAttributes(resolution.vocabulary, resolution.uncachedStack(inputs), names),
    ),
  );
}
