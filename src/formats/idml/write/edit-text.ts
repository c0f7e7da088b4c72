import type { Content, Paragraph } from "../../../cascade/content.ts";
import type { Markup } from "../../../cascade/markup.ts";
import type { Overlay } from "../../../cascade/overlay.ts";
import { EditableElement } from "../../../container/editable-element.ts";
import type { EditablePart, PackageEditor } from "../../../container/package-editor.ts";
import { skipAllBut } from "../../../container/skip-content.ts";
import { element } from "../../../container/xml-node.ts";
import { entryOf, groupBy } from "../../../lib/maps.ts";
import { changedHolders } from "../../changed-values.ts";
import type { IdmlDocument } from "../read/document.ts";
import type { StyleSheet } from "../read/style-sheet.ts";
import { setMarkup } from "./edit-values.ts";
import { splitRange } from "./split-range.ts";
import { type TextElement, textElementsIn } from "./text-elements.ts";

/** What is to become of some text. Equal changes are one object, whatever marks the text has. */
interface Change {
  before: Markup;
  after: Markup;
}

/** Runs and paragraphs are written alike, each into its own kind of range. */
interface Level {
  rangeName: "CharacterStyleRange" | "ParagraphStyleRange";
  rangeOf(text: TextElement): EditableElement | undefined;
  isEdited(run: number): boolean;
  changeOf(run: number): Change;
}

const isEdit = ({ before, after }: Change): boolean => before !== after;

function changeMaker(): (before: Markup, after: Markup) => Change {
  const byMarkup = new Map<Markup, Map<Markup, Change>>();
  const byContent = new Map<string, Change>();
  const keyOf = ({ style, values }: Markup): unknown => [style, [...values]];
  return (before, after) =>
    entryOf(
      entryOf(byMarkup, before, () => new Map()),
      after,
      () => entryOf(byContent, JSON.stringify([keyOf(before), keyOf(after)]), () => ({ before, after })),
    );
}

/** In one pass over each parent, which may hold a whole book's paragraphs. */
function replaceAll(replacements: Map<EditableElement, EditableElement[]>): void {
  const expanded = (child: EditableElement): EditableElement[] => replacements.get(child)?.flatMap(expanded) ?? [child];
  for (const parent of new Set([...replacements.keys()].map((replaced) => replaced.parent)))
    parent?.setChildren(parent.children.flatMap(expanded));
}

/** Text outside any range gets one. Neighbours share it, so that one paragraph stays one. */
function wrapLoose(loose: TextElement[], { rangeName, changeOf }: Level, styles: StyleSheet): void {
  const changes = new Map<EditableElement, Change>();
  for (const { element: text, run } of loose) {
    const isInRun = rangeName === "ParagraphStyleRange" && text.parent?.name === "CharacterStyleRange";
    const holder = isInRun ? (text.parent as EditableElement) : text;
    changes.set(holder, changeOf(run));
  }
  for (const parent of new Set([...changes.keys()].map((each) => each.parent as EditableElement))) {
    const children: EditableElement[] = [];
    const ranges: { range: EditableElement; change: Change; content: EditableElement[] }[] = [];
    for (const child of parent.children) {
      const change = changes.get(child);
      const last = ranges.at(-1);
      if (!change) children.push(child);
      else if (last?.change === change && last.range === children.at(-1)) last.content.push(child);
      else {
        const range = EditableElement.of(element(rangeName));
        children.push(range);
        ranges.push({ range, change, content: [child] });
      }
    }
    parent.setChildren(children);
    for (const { range, change, content } of ranges) {
      range.setChildren(content);
      setMarkup(range, change.before, change.after, styles);
    }
  }
}

function editLevel(texts: TextElement[], level: Level, styles: StyleSheet): void {
  const { rangeOf, isEdited, changeOf } = level;
  const write = (range: EditableElement, change: Change): void => {
    if (isEdit(change)) setMarkup(range, change.before, change.after, styles);
  };
  const edited = new Set(texts.filter(({ run }) => isEdited(run)).map(rangeOf));
  const byRange = groupBy(
    texts.filter((text) => edited.has(rangeOf(text))),
    rangeOf,
  );
  const replacements = new Map<EditableElement, EditableElement[]>();
  for (const [range, members] of byRange) {
    if (!range) continue;
    const changes = members.map(({ run }) => changeOf(run));
    const [first] = changes as [Change];
    if (changes.every((change) => change === first)) write(range, first);
    else {
      const keys = new Map(members.map((text, index) => [text.element, changes[index]]));
      replacements.set(
        range,
        splitRange(range, (each) => keys.get(each), write),
      );
    }
  }
  replaceAll(replacements);
  wrapLoose(byRange.get(undefined)?.filter(({ run }) => isEdited(run)) ?? [], level, styles);
}

/** An empty paragraph has no text to find its ranges by, and shares them with nothing. */
function editEmpty(
  paragraph: Paragraph,
  part: EditablePart,
  { content, styles }: IdmlDocument,
  overlay: Overlay,
): void {
  const run = paragraph.firstRun;
  setMarkup(part.elementAt(paragraph.at), paragraph.markup, overlay.markup(paragraph), styles);
  if (overlay.runMarkup(run) === content.markupOf(run)) return;
  const holder = part.elementAt(content.runs.at(run));
  const range = holder.name === "CharacterStyleRange" ? holder : holder.insert(element("CharacterStyleRange"));
  setMarkup(range, content.markupOf(run), overlay.runMarkup(run), styles);
}

function runsByPart(content: Content, parts: string[]): Map<string, number[]> {
  const byPart = new Map(parts.map((path): [string, number[]] => [path, []]));
  for (let run = 0; run < content.runs.count; run += 1) byPart.get(content.paragraphOf(run).story.part)?.push(run);
  return byPart;
}

/** No text in it belongs to a run that starts outside it. */
const isOutermostRange = ({ name, parent }: EditableElement): boolean =>
  name === "ParagraphStyleRange" && parent?.name === "Story";

/** Writes the edits of runs, paragraphs and items, and closes their parts. */
export function editContent(document: IdmlDocument, overlay: Overlay, editor: PackageEditor): void {
  const { content, styles } = document;
  const { runs, paragraphs, items } = changedHolders(content, overlay);
  const touched = new Set([...paragraphs, ...runs.map((run) => content.paragraphOf(run))]);
  const changeOf = changeMaker();
  const levels: Level[] = [
    {
      rangeName: "CharacterStyleRange",
      rangeOf: ({ characterRange }) => characterRange,
      isEdited: (run) => overlay.runMarkup(run) !== content.markupOf(run),
      changeOf: (run) => changeOf(content.markupOf(run), overlay.runMarkup(run)),
    },
    {
      rangeName: "ParagraphStyleRange",
      rangeOf: ({ paragraphRange }) => paragraphRange,
      isEdited: (run) => overlay.markup(content.paragraphOf(run)) !== content.paragraphOf(run).markup,
      changeOf: (run) => changeOf(content.paragraphOf(run).markup, overlay.markup(content.paragraphOf(run))),
    },
  ];
  const touchedIn = groupBy(touched, ({ story }) => story.part);
  const itemsIn = groupBy(items, ({ story }) => story.part);
  const runsIn = runsByPart(content, [...touchedIn.keys()]);
  for (const path of new Set([...touchedIn.keys(), ...itemsIn.keys()])) {
    const [touchedHere, itemsHere] = [touchedIn.get(path) ?? [], itemsIn.get(path) ?? []];
    const offsets = [
      ...touchedHere.flatMap((paragraph) => content.runsOf(paragraph)).map((run) => content.runs.at(run)),
      ...[...touchedHere, ...itemsHere].map(({ at }) => at),
    ];
    const part = editor.part(path, skipAllBut(offsets, isOutermostRange));
    const runsOfPart = runsIn.get(path);
    const texts = runsOfPart ? textElementsIn(part.root, content, runsOfPart) : [];
    for (const level of levels) editLevel(texts, level, styles);
    for (const paragraph of touchedHere)
      if (content.runs.length(paragraph.lastRun) === 0) editEmpty(paragraph, part, document, overlay);
    for (const item of itemsHere) setMarkup(part.elementAt(item.at), item.markup, overlay.markup(item), styles);
    editor.close(path);
  }
}
