import type { Row } from "../../../cascade/stack.ts";
import type { Preferences } from "../read/preferences.ts";

const POSITIONS = new Map([
  ["SuperscriptMarker", "Superscript"],
  ["SubscriptMarker", "Subscript"],
  ["NormalMarker", "Normal"],
]);

/** The export writes a reference's position on its range, but the options for notes of that `kind` decided it. */
export function refineNoteReference(row: Row, kind: string, preferences: Preferences): void {
  if (row.name !== "Position" || row.winner?.layer.id !== "local") return;
  const option = preferences.get(
    `${kind}Option`,
    kind === "Endnote" ? "EndnoteMarkerPositioning" : "MarkerPositioning",
  );
  if (row.value !== POSITIONS.get(option ?? "SuperscriptMarker")) return;
  row.override = false;
  row.because = `the document’s ${kind.toLowerCase()} options set every reference that way`;
  row.advice = `It is no override. Change the position under Type > Document ${kind} Options.`;
}
