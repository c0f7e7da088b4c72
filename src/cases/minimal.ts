import type { Item, Paragraph } from "../cascade/content.ts";
import type { Overlay } from "../cascade/overlay.ts";
import { resultOf } from "../cascade/stack.ts";
import { Refusal } from "../container/errors.ts";
import { sourceOfBytes } from "../container/source.ts";
import { firstPlace } from "../document/lines.ts";
import { openDocument } from "../document/open.ts";
import { type Place, placeOf, stackAt, type Target, type TextPlace, targetOf } from "../document/places.ts";
import { Resolution } from "../document/resolution.ts";
import type { Options } from "../formats/format.ts";
import { STAND_IN, splitEnding } from "../lib/redaction.ts";
import { counted, listed } from "../lib/wording.ts";
import { differingNames } from "../queries/compare/values.ts";
import { placesUsing } from "../queries/find/places.ts";
import { reproductionOf } from "../queries/reproduce/reproduction.ts";
import { carriedEdits } from "./carry-edits.ts";
import type { DocumentFile } from "./write.ts";

export interface MinimalCopy {
  files: DocumentFile[];
  /** The copy, under the same rule set and as much of the what-if as it has room for. */
  resolution: Resolution;
  selection: Target;
  warnings: string[];
}

interface Written {
  files: DocumentFile[];
  name: string;
  options: Options;
  warnings: string[];
  /** The paragraphs of the copy that may be the selected one. */
  twinsIn(copy: Resolution): Paragraph[];
}

/** What holds a paragraph, innermost first. */
function itemsAround({ parent, story }: Paragraph): Item[] {
  const items: Item[] = [];
  for (let item = parent; item; item = item.parent) items.push(item);
  return story.frame ? [...items, story.frame] : items;
}

/** A reproduction starts from text, so a style or an item is stood for by its first. */
async function textFor(edited: Resolution, place: Place | undefined): Promise<TextPlace> {
  const uses = place?.type === "style" ? await placesUsing(edited, place.style) : undefined;
  const found = uses ? uses[0] : (place ?? firstPlace(edited));
  if (found?.type === "text") return found;
  const paragraph =
    found?.type === "item" && edited.content.paragraphs.find((each) => itemsAround(each).includes(found.item));
  if (!paragraph) throw new Refusal("A reproduction starts from text, and the selection has none. Select some text.");
  return { type: "text", paragraph, offset: 0 };
}

async function written(original: Resolution, place: TextPlace, redact: boolean, whatIf: Overlay): Promise<Written> {
  const { document, content, settings } = original;
  const { paragraph } = place;
  const stem = redact ? STAND_IN : `${splitEnding(document.name)[0]}-repro`;
  if (document.model.excerpt) {
    const { files, options, at } = await document.model.excerpt(paragraph, settings.options ?? {}, redact);
    const index = paragraph.story.paragraphs.filter((each) => each.at === paragraph.at).indexOf(paragraph);
    const twinsIn = (copy: Resolution): Paragraph[] =>
      copy.content.paragraphs.filter((each) => each.at === at).slice(index, index + 1);
    return { files, name: stem + splitEnding(files[0]?.path ?? "")[1], options, warnings: [], twinsIn };
  }
  const { bytes, extension, warnings } = await reproductionOf(original, place, redact, whatIf);
  const name = `${stem}.${extension}`;
  const length = content.textOf(paragraph).trimEnd().length;
  const twinsIn = (copy: Resolution): Paragraph[] =>
    copy.content.paragraphs.filter((each) => copy.content.textOf(each).trimEnd().length === length);
  // The condition set is written into the copy.
  const units = settings.options?.units;
  return { files: [{ path: name, bytes }], name, options: units ? { units } : {}, warnings, twinsIn };
}

function counterpart(place: Place, text: TextPlace, twin: TextPlace, copy: Resolution): Place {
  if (place.type === "text") return twin;
  if (place.type === "style") return placeOf(copy, targetOf(place)) ?? twin;
  const item = itemsAround(twin.paragraph)[itemsAround(text.paragraph).indexOf(place.item)];
  return item?.type === place.item.type ? { type: "item", item } : twin;
}

/** The labels of the attributes that come out otherwise in the copy. */
async function differences(
  [original, place]: [Resolution, Place],
  [copy, twin]: [Resolution, Place],
  mask: (value: string) => string,
): Promise<string[]> {
  const [was, now] = [await stackAt(original, place), await stackAt(copy, twin)];
  return differingNames(original.vocabulary, was, now)
    .filter((name) => mask(resultOf(was, name) ?? "") !== resultOf(now, name))
    .map((name) => original.vocabulary.describe(name).label);
}

/** The smallest document that shows the selection as `edited` does. It is opened again, and held against that. */
export async function minimalCopy(
  edited: Resolution,
  target: Target | undefined,
  redact: boolean,
): Promise<MinimalCopy> {
  const { document, settings, ruleSet } = edited;
  const original = new Resolution(document, { ...settings, edits: [] });
  await Promise.all([original.prepareAll(), edited.prepareAll()]);
  const selected = target === undefined ? undefined : placeOf(edited, target);
  const text = await textFor(edited, selected);
  const { files, name, options, warnings, twinsIn } = await written(original, text, redact, edited.overlay);
  const sources = files.map(({ path, bytes }) => sourceOfBytes(path, bytes));
  const copy = new Resolution(await openDocument({ name, sources }, document.host), { ruleSet: ruleSet.id, options });
  await copy.prepareAll();
  const mask = (redact && document.model.redaction().maskValues) || String;

  // An empty paragraph has look-alikes, so the closest counts.
  let closest: { twin: TextPlace; count: number } | undefined;
  for (const paragraph of twinsIn(copy)) {
    const twin = { ...text, paragraph };
    const { length: count } = await differences([original, text], [copy, twin], mask);
    if (!closest || count < closest.count) closest = { twin, count };
  }
  if (!closest) throw new Refusal("The selection can’t be found again in its reproduction. Select other text.");
  const { twin } = closest;

  const { edits, dropped } = await carriedEdits(edited, text, copy, twin, mask);
  const resolution = new Resolution(copy.document, { ...copy.settings, edits });
  const place = counterpart(selected ?? text, text, twin, resolution);
  const isSame = selected?.type === place.type;
  const lost = await differences([edited, isSame ? selected : text], [resolution, place], mask);
  const leftOut = counted(dropped, "change of the what-if is", "changes of the what-if are");
  const found = [
    selected &&
      !isSame &&
      `It has no copy of the selected ${selected.type === "item" ? "item" : "style"}, so its text is selected.`,
    dropped > 0 && `${leftOut} left out, with what ${dropped === 1 ? "it touches" : "they touch"}.`,
    lost.length > 0 && `At the selection it differs in ${listed(lost)}.`,
  ].filter((sentence) => typeof sentence === "string");
  return { files, resolution, selection: targetOf(place), warnings: [...warnings, ...found] };
}
