import type { Content } from "../../../cascade/content.ts";
import { SPECIAL_CHARACTER } from "../../../cascade/special-characters.ts";
import type { EditableElement } from "../../../container/editable-element.ts";
import { isPageItem } from "../read/page-items.ts";

/** An element that stands for some text: `Content`, `Br`, a variable, or what is anchored at one character. */
export interface TextElement {
  element: EditableElement;
  run: number;
  characterRange: EditableElement | undefined;
  paragraphRange: EditableElement | undefined;
}

type Ranges = Pick<TextElement, "characterRange" | "paragraphRange">;

const NO_RANGES: Ranges = { characterRange: undefined, paragraphRange: undefined };
const INSTRUCTIONS = new Set<string>(Object.values(SPECIAL_CHARACTER));
const OWN_FLOWS = new Set(["Story", "XmlStory", "Footnote", "Note", "Cell"]);
/** Text directly within them is known by their offset, where it is in no range. */
const SCOPES = new Set([...OWN_FLOWS, "ParagraphStyleRange", "CharacterStyleRange", "Change", "HiddenText"]);

function lengthOf({ name, attributes, text, tail }: EditableElement, scope: EditableElement): number {
  if (name === "Content") {
    const marks = tail.includes("<?") ? [...tail.matchAll(/<\?ACE\s+([\da-f]+)/gi)] : [];
    const known = marks.filter(([, code = ""]) => INSTRUCTIONS.has(String.fromCharCode(Number.parseInt(code, 16))));
    return text.replaceAll("\uFEFF", "").length + known.length;
  }
  if (name === "TextVariableInstance") return attributes.ResultText?.length ?? 0;
  if (name === "Br" || name === "Footnote" || name === "Endnote" || name === "Table") return 1;
  return isPageItem(name) && scope.name !== "Cell" ? 1 : 0;
}

/**
 * Pairs the text of one part with its runs, in the order of the file. A run knows only the offset of its range, which
 * may hold several, so they are told apart by their lengths, counted as read/content-reader.ts counts them.
 */
export function textElementsIn(root: EditableElement, { runs }: Content, runsOfPart: number[]): TextElement[] {
  const queues = new Map<number, { runs: number[]; next: number; used: number }>();
  for (const run of runsOfPart) {
    if (runs.length(run) === 0) continue;
    const queue = queues.get(runs.at(run));
    if (queue) queue.runs.push(run);
    else queues.set(runs.at(run), { runs: [run], next: 0, used: 0 });
  }
  const found: TextElement[] = [];
  const visit = (holder: EditableElement, scope: EditableElement, ranges: Ranges): void => {
    for (const element of holder.children) {
      const { name } = element;
      if (name === "Properties" || name === "Spread" || name === "MasterSpread") continue;
      const length = lengthOf(element, scope);
      const queue =
        length > 0 && queues.get((ranges.characterRange ?? (name === "TextVariableInstance" ? element : scope)).at);
      const run = queue ? queue.runs[queue.next] : undefined;
      if (queue && run !== undefined) {
        found.push({ element, run, characterRange: ranges.characterRange, paragraphRange: ranges.paragraphRange });
        queue.used += length;
        if (queue.used >= runs.length(run)) {
          queue.next += 1;
          queue.used = 0;
        }
      }
      if (element.children.length === 0 || isPageItem(name)) continue;
      let inner = OWN_FLOWS.has(name) ? NO_RANGES : ranges;
      if (name === "CharacterStyleRange") inner = { characterRange: element, paragraphRange: ranges.paragraphRange };
      else if (name === "ParagraphStyleRange") inner = { ...ranges, paragraphRange: element };
      visit(element, SCOPES.has(name) ? element : scope, inner);
    }
  };
  visit(root, root, NO_RANGES);
  return found;
}
