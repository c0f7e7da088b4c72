import type { Paragraph } from "../../cascade/content.ts";
import { withoutSpecialCharacters } from "../../cascade/special-characters.ts";
import { attributeNames, type Declaration, fold, type Stack } from "../../cascade/stack.ts";
import type { Piece, Resolution, StackKey } from "../../document/resolution.ts";
import { Recent } from "../../lib/recent.ts";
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

export function dumpedAttributes(stack: Stack, names: Iterable<string> = attributeNames(stack)): DumpedAttributes {
  const attributes: DumpedAttributes = Object.create(null);
  for (const name of names) {
    const { value, winner, declarations, computed, assumed } = fold(stack, name);
    if (value === undefined && declarations.length === 0) continue;
    const shadowed = declarations.filter((declaration) => declaration !== winner).map(dumpedLoser);
    attributes[name] = {
      value,
      layer: winner?.layer.id,
      source: winner && sourceOf(winner),
      computed,
      assumed,
      shadowed,
    };
  }
  return attributes;
}

export function findingLine({ code, severity, subjects, message }: FindingView): FindingLine {
  return { type: "finding", code, severity, subjects, message };
}

/** In the order of the file, where a footnote's runs come in the middle of their paragraph's. */
function* piecesInOrder(resolution: Resolution): Generator<Piece> {
  const { content } = resolution;
  const waiting = new Map<Paragraph, Piece[]>();
  for (let run = 0; run < content.runs.count; run += 1) {
    const paragraph = content.paragraphOf(run);
    const left = waiting.get(paragraph) ?? resolution.pieces(paragraph).reverse();
    while (left.at(-1)?.run === run) yield left.pop() as Piece;
    if (left.length > 0) waiting.set(paragraph, left);
    else waiting.delete(paragraph);
  }
}

export function* linesOf<Attributes>(
  resolution: Resolution,
  findings: FindingView[],
  attributesOf: (stackKey: StackKey) => Attributes,
): Generator<DumpLine<Attributes>> {
  const { document, cascade, content } = resolution;
  yield { type: "document", schema: 1, format: document.format.id, rules: resolution.ruleSet.id };
  for (const { kind, id, name, parent, absent } of [...cascade.graph.styles, ...cascade.graph.duplicates])
    if (!absent) yield { type: "style", kind, id, name, basedOn: parent };
  for (const piece of piecesInOrder(resolution)) {
    const { paragraph, stackKey } = piece;
    const text = withoutSpecialCharacters(resolution.textOf(piece));
    const mark = stackKey.formatting.markup.mark ?? undefined;
    yield { type: "run", part: paragraph.story.part, text, mark, attributes: attributesOf(stackKey) };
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
  return linesOf(resolution, await findingsOf(resolution), (stackKey) =>
    recent.get(stackKey, () => dumpedAttributes(resolution.uncachedStack(stackKey), names)),
  );
}
