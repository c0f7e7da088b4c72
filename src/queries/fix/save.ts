import type { Item, Paragraph } from "../../cascade/content.ts";
import { Refusal } from "../../container/errors.ts";
import { inputOfBytes } from "../../container/source.ts";
import { openDocument } from "../../document/open.ts";
import { NO_REDACTION, placeOfHolder, snippetOf } from "../../document/places.ts";
import { Resolution } from "../../document/resolution.ts";
import { StackComparison } from "../compare/stacks.ts";
import { type Change, changedPlaces } from "./changed-places.ts";
import { editingOf } from "./plan.ts";
import { holdsForAllRuns, perMarkupPair } from "./zip-runs.ts";

export interface SavedCopy {
  bytes: Uint8Array;
  extension: string;
}

function placeInWords({ content }: Resolution, { holder, what }: Change): string {
  const { text, where } = snippetOf(content, placeOfHolder(holder), NO_REDACTION);
  const named = holder.type === "paragraph" ? `“${text}”` : text;
  return `${what} differs at ${named}${where && ` (${where})`}`;
}

/** Text can look right and yet have another style than the what-if gave it. Both must have the same paragraphs and items. */
function changedStyle(edited: Resolution, copy: Resolution): Change | undefined {
  const isSame = perMarkupPair(
    (ours, theirs) => edited.cascade.applied(ours).style?.id === copy.cascade.applied(theirs).style?.id,
  );
  const { paragraphs, items } = copy.content;
  const holder =
    edited.content.paragraphs.find((paragraph) => {
      const twin = paragraphs[paragraph.index] as Paragraph;
      return (
        !isSame(edited.overlay.markup(paragraph), twin.markup) ||
        !holdsForAllRuns(edited, paragraph, copy, twin, isSame)
      );
    }) ?? edited.content.items.find((item) => !isSame(edited.overlay.markup(item), (items[item.index] as Item).markup));
  return holder && { holder, what: "the applied style" };
}

/** Unused styles show in no text, so they are held against each other too. */
function differenceInStyles(edited: Resolution, copy: Resolution): string | undefined {
  const [ours, theirs] = [edited.cascade, copy.cascade];
  const comparison = new StackComparison(edited, copy);
  for (const style of ours.graph.styles) {
    const twin = theirs.graph.get(style.id);
    if (twin?.name !== style.name || twin.parent !== style.parent) return `the name or parent of ${style.name} differs`;
    const [name] = comparison.differingNames(ours.styleStack(style), theirs.styleStack(twin));
    if (name !== undefined) return `${edited.vocabulary.describe(name).label} differs in ${style.name}`;
  }
  const extra = theirs.graph.styles.find(({ id }) => !ours.graph.get(id));
  return extra && `it has the style ${extra.name}`;
}

async function differenceOf(edited: Resolution, copy: Resolution): Promise<string | undefined> {
  const [seen] = await changedPlaces(edited, copy);
  if (seen) return placeInWords(edited, seen);
  const sizes = ({ content }: Resolution): string =>
    `${content.paragraphs.length} paragraphs and ${content.items.length} items`;
  if (sizes(copy) !== sizes(edited)) return `it has ${sizes(copy)}, not ${sizes(edited)}`;
  const restyled = changedStyle(edited, copy);
  return restyled ? placeInWords(edited, restyled) : differenceInStyles(edited, copy);
}

/** Taking back one change can leave a later one without the style that it needs. */
function checkReferences({ overlay, document }: Resolution, { cascade, content }: Resolution): void {
  const { graph } = cascade;
  const named = overlay.edits.flatMap((edit) =>
    edit.op === "delete"
      ? edit.owner.id
      : (("style" in edit ? edit.style : "parent" in edit ? edit.parent : null) ?? []),
  );
  const absent = new Set(named.filter((id) => !graph.get(id)));
  const needed = [
    ...graph.styles.map(({ parent }) => parent),
    ...content.markups.all.filter((markup) => cascade.applied(markup).missing).map(({ style }) => style),
  ].find((id) => id !== null && absent.has(id));
  if (needed)
    throw new Refusal(
      `Nothing was saved, as the copy would use the style “${new Resolution(document).cascade.graph.nameOf(needed)}” without having it. A change that another depends on was taken back: undo that, or take back the other too.`,
    );
}

function checkWhole(resolution: Resolution): void {
  const fault = resolution.cascade
    .findings(resolution, { stylesOnly: true })
    .find(({ code }) => code === "damaged-part" || code === "missing-part");
  if (fault) throw new Refusal(`Nothing was saved. ${fault.fault} A copy could not be checked. ${fault.remedy}`);
}

/**
 * Writes the what-if into a new file, opens that, and holds it against the what-if. Throws a `Refusal` if they differ.
 * `unchanged` is the document as it looked before, if the edits must keep that look.
 */
export async function savedCopy(edited: Resolution, unchanged?: Resolution): Promise<SavedCopy> {
  const { document, settings, ruleSet, overlay } = edited;
  const editing = await editingOf(edited);
  await edited.prepareAll();
  checkWhole(edited);
  const { bytes, extension } = editing.write(overlay, document.host.deflate);

  const refuse = (fault: string, difference: string): Refusal =>
    new Refusal(
      `Nothing was saved, as the copy ${fault}: ${difference}. Take back the last change, or report this with the file.`,
    );
  const reopened = await openDocument(inputOfBytes(document.name, bytes), document.host);
  const copy = new Resolution(reopened, { ruleSet: ruleSet.id, options: settings.options });
  await copy.prepareAll();
  checkReferences(edited, copy);
  const difference = await differenceOf(edited, copy);
  if (difference) throw refuse("does not read back as the what-if", difference);
  checkWhole(copy);
  const [seen] = unchanged && unchanged !== edited ? await changedPlaces(unchanged, copy) : [];
  if (seen) throw refuse("does not look as the original does", placeInWords(edited, seen));
  return { bytes, extension };
}
