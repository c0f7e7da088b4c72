import type { Content, Item } from "../../../cascade/content.ts";
import type { Markup } from "../../../cascade/markup.ts";
import type { Overlay } from "../../../cascade/overlay.ts";
import type { EditableElement } from "../../../container/editable-element.ts";
import { Refusal } from "../../../container/errors.ts";
import type { PackageEditor } from "../../../container/package-editor.ts";
import { skipAllBut } from "../../../container/skip-content.ts";
import { groupBy } from "../../../lib/maps.ts";
import { changedHolders, changedValues } from "../../changed-values.ts";
import type { WordDocument } from "../document.ts";
import { characterOf, textAsRead } from "../read/run-content.ts";
import type { Theme } from "../read/theme.ts";
import { type GroupFinder, setReference, setValues } from "./edit-properties.ts";
import { orderIn } from "./properties.ts";

const STYLE_GROUPS: Partial<Record<Markup["role"], string>> = { run: "r", paragraph: "p", table: "tbl" };
const isRunProperties = ({ name }: EditableElement): boolean => name.endsWith(":rPr");

/** The element that holds a group of properties for a run, a paragraph, its mark, a table or a cell. */
function groupsOf(holder: EditableElement): GroupFinder {
  return (group) => {
    const name = `w:${group}`;
    if (holder.name === "w:p" && group === "rPr")
      return holder.ensure("w:pPr", ["w:pPr"]).ensure(name, orderIn("w:pPr"));
    if (holder.name !== "w:tc" || group === "tcPr") return holder.ensure(name, ["m:rPr", name]);
    let row = holder;
    while (row.name !== "w:tr" && row.parent) row = row.parent;
    return row.ensure(group === "tblPr" ? "w:tblPrEx" : name, ["w:tblPrEx", "w:trPr"]);
  };
}

/** A text box is written twice, the second time for programs that don't know the first form. */
function withFallback(written: EditableElement): EditableElement[] {
  let choice = written.parent;
  while (choice && choice.name !== "mc:Choice") choice = choice.parent;
  const fallback = choice?.parent?.child("mc:Fallback");
  if (!choice || !fallback) return [written];
  const [own, twins] = [choice, fallback].map((each) => each.descendants().filter(({ name }) => name === written.name));
  const twin = own?.length === twins?.length ? twins?.[own?.indexOf(written) ?? -1] : undefined;
  return twin ? [written, twin] : [written];
}

function setMarkup(written: EditableElement, before: Markup, after: Markup, theme: Theme): void {
  const prefix = STYLE_GROUPS[after.role];
  for (const groupOf of withFallback(written).map(groupsOf)) {
    if (prefix && after.style !== before.style) setReference(groupOf(`${prefix}Pr`), `w:${prefix}Style`, after.style);
    setValues(groupOf, before.values, after.values, theme);
  }
}

/** How many characters a child of a run is read as. */
function lengthOf(child: EditableElement): number {
  const { name, attributes, text, children } = child;
  if (/:(t|delText)$/.test(name)) return textAsRead(text, attributes["xml:space"] === "preserve").length;
  if (name === "mc:AlternateContent") return children[0] ? lengthOf(children[0]) : 0;
  if (isRunProperties(child) || name === "w:r") return 0;
  return characterOf(name, attributes)?.length ?? children.reduce((sum, each) => sum + lengthOf(each), 0);
}

/** One `w:r` is several runs where a field starts or a text box stands in it. Gives an element for each. */
function splitRun(written: EditableElement, lengths: number[]): EditableElement[] {
  const parts = lengths.map(() => written.copy(isRunProperties));
  let [index, used] = [0, 0];
  for (const child of written.children.filter((each) => !isRunProperties(each))) {
    const length = lengthOf(child);
    if (length > 0 && used >= (lengths[index] ?? 0) && index < parts.length - 1) [index, used] = [index + 1, 0];
    const part = parts[index] as EditableElement;
    part.setChildren([...part.children, child]);
    used += length;
  }
  written.parent?.setChildren(written.parent.children.flatMap((child) => (child === written ? parts : child)));
  return parts;
}

/** The runs of its paragraph that were read from the same element. */
function runsOfElement({ runs }: Content, first: number): number[] {
  const found = [first];
  for (let run = runs.next(first); run >= 0 && runs.at(run) === runs.at(first); run = runs.next(run)) found.push(run);
  return found;
}

function editRuns(
  { content, definitions: { theme } }: WordDocument,
  edited: number[],
  overlay: Overlay,
  editor: PackageEditor,
): void {
  const { runs } = content;
  const changeOf = (run: number): string =>
    JSON.stringify([overlay.runMarkup(run).style, [...overlay.runMarkup(run).values]]);
  const isEdited = new Set(edited);
  for (const paragraph of new Set(edited.map((run) => content.paragraphOf(run)))) {
    for (let first = paragraph.firstRun; first >= 0; ) {
      const members = runsOfElement(content, first);
      if (members.some((run) => isEdited.has(run))) {
        const written = editor.elementAt({ part: paragraph.story.part, at: runs.at(first) });
        if (written.name === "w:p" && runs.text(first) !== "\n")
          throw new Refusal(
            "Some text stands outside any run, so it can’t be formatted. Open and save the file in Word first.",
          );
        const isWhole = members.length === 1 || new Set(members.map(changeOf)).size === 1;
        const parts = isWhole
          ? [written]
          : splitRun(
              written,
              members.map((run) => runs.length(run)),
            );
        for (const [index, part] of parts.entries()) {
          const run = members[index] as number;
          setMarkup(part, content.markupOf(run), overlay.runMarkup(run), theme);
        }
      }
      first = runs.next(members.at(-1) as number);
    }
  }
}

/** The file keeps these once for a row, so all its cells must agree. */
function checkRows(items: Item[], overlay: Overlay): void {
  const rowChange = (cell: Item): string =>
    JSON.stringify(
      changedValues(cell.markup.values, overlay.markup(cell).values)
        .filter(([name]) => !name.startsWith("tcPr."))
        .sort(),
    );
  const rows = groupBy(items, ({ parent, position }) => position && parent?.rows?.[position.row]);
  for (const row of rows.keys())
    if (row && new Set(row.cells.map(rowChange)).size > 1)
      throw new Refusal(
        `Word keeps a row’s settings for all its cells, and the row of ${rows.get(row)?.[0]?.label} has them changed in only some. Make the change in every cell of that row, or undo it.`,
      );
}

const isInAlternative = ({ parent }: EditableElement): boolean =>
  parent !== undefined && (parent.name === "mc:AlternateContent" || isInAlternative(parent));

/** A text box's twin is found by counting all that is in both. */
const canBeSkipped = (element: EditableElement): boolean =>
  (element.name === "w:p" || element.name === "w:r") && !isInAlternative(element);

/** Writes the edits of runs, paragraphs, tables and cells. */
export function editContent(file: WordDocument, overlay: Overlay, editor: PackageEditor): void {
  const { runs, paragraphs, items } = changedHolders(file.content, overlay);
  checkRows(items, overlay);
  const places = [
    ...runs.map((run) => ({ story: file.content.paragraphOf(run).story, at: file.content.runs.at(run) })),
    ...paragraphs,
    ...items,
  ];
  for (const [path, within] of groupBy(places, ({ story }) => story.part))
    editor.part(
      path,
      skipAllBut(
        within.map(({ at }) => at),
        canBeSkipped,
      ),
    );
  for (const holder of [...paragraphs, ...items])
    setMarkup(
      editor.elementAt({ part: holder.story.part, at: holder.at }),
      holder.markup,
      overlay.markup(holder),
      file.definitions.theme,
    );
  editRuns(file, runs, overlay, editor);
}
