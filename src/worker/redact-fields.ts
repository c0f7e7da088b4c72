// With Redact on, every string of an answer is masked unless the name of its field is here. An array's strings go by
// the array's field, and an answer that is itself a string goes by its question's name.

const fields = (names: string): ReadonlySet<string> => new Set(names.trim().split(/\s+/));

/** The product's own enumerations, and colours. They pass as they are. */
export const CODES = fields(`
  type kind role state op from code severity problem change layerKind layer ruleSet defaultRuleSet extension accept
  family caps shift colour fill swatch pattern`);

/** What the page hands back or matches on. Private names in them get stand-ins, which are turned back on the way in. */
export const HANDLES = fields(`
  id target marginTarget earlier later style parent to part subjects off prefix key formerParent
  start fromLine neighbour oversetTarget hitsAmong`);

/** All that these hold is a handle, under whatever name. */
export const HANDLE_GROUPS = fields("handles options edits valuesTyped parseList entries blank hiddenBy attachPdf");

/**
 * The product's sentences, and the names and values of formatting. They never quote the document's text unmasked.
 * Private names in them get stand-ins, and the private words within values are masked.
 */
export const WORDING = fields(`
  name label noun unit group caption detail badge use beyond margin mark where place summary description olderName
  attribute names overrides raw value computed choices
  why advice reason inactive hidden notes assumed background details fault consequence remedy because
  message cause here reach status note nearest misplacements order attributeLabels
  unavailable warnings describeEdits snapped pseudoElement`);

/** Elsewhere these four fields hold the document's words. Here they hold a value, formatting as written, or a name. */
export function holdsFormatting(field: string, key: string, holder: object): boolean {
  if (key === "before" || key === "after") return field === "values" || field === "parent";
  if (key !== "text" && key !== "title") return false;
  const isValue = "raw" in holder || "cause" in holder;
  const isStyleOrItem = "where" in holder && "target" in holder && /^(style|item):/.test(String(holder.target));
  return isValue || isStyleOrItem || field === "source" || field === "rolledUp";
}

/** The one exception: only the real text gives real widths. The page lays it out unseen, and reads one value. */
export const isLaidOutUnseen = (field: string, key: string): boolean =>
  field === "layout" && (key === "html" || key === "selector");
