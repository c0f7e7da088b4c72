import type { Declaration, Row } from "../../../cascade/stack.ts";
import { capitalised, listed } from "../../../lib/wording.ts";
import { attributeOf } from "../vocabulary/attributes.ts";

export const TOGGLES = new Set(
  "b bCs i iCs caps smallCaps strike outline shadow emboss imprint vanish".split(" ").map((name) => `rPr.${name}`),
);

const STYLE_LAYERS = new Map([
  ["character-style", "character style"],
  ["paragraph-style", "paragraph style"],
  ["table-style", "table style"],
]);

const word = (on: boolean): string => (on ? "on" : "off");
const described = ({ layer, block }: Declaration): string => `the ${STYLE_LAYERS.get(layer.id)} ${block.label}`;
const labels = (declarations: Declaration[]): string => listed(declarations.map(({ block }) => block.label));

/** Of each kind of style, the declaration nearest to the text. */
function nearestByKind(declarations: Declaration[]): Declaration[] {
  const nearest = new Map<string, Declaration>();
  for (const declaration of declarations) {
    const { layer, state } = declaration;
    if (state !== "inactive" && STYLE_LAYERS.has(layer.id) && !nearest.has(layer.id))
      nearest.set(layer.id, declaration);
  }
  return [...nearest.values()];
}

function explainFlips(row: Row, flips: Declaration[], base: boolean, noun: string): void {
  const [strongest, ...others] = flips as [Declaration, ...Declaration[]];
  const cancels = flips.length === 2;
  const switched = `${listed(flips.map(described))} ${cancels ? "both" : "each"} switch it ${word(!base)}`;
  row.because = cancels
    ? `${switched}, and ${base ? "switching" : noun} twice cancels out`
    : `${switched}: two of them cancel out, and the third counts`;
  const wanted = word(cancels !== base);
  row.advice = `To have it ${wanted}, take the setting out of ${listed(flips.map(({ block }) => block.label)).replace(" and ", " or ")}, or switch it ${wanted} by hand.`;
  for (const other of others) other.reason = `it and ${strongest.block.label} each flip ${noun}`;
}

/** Each kind of style that differs from the document's default flips it. Direct formatting is final. */
export function applyToggle(row: Row): void {
  const nearest = nearestByKind(row.declarations);
  // A list level formats its number as direct formatting does.
  if (!row.winner || nearest.length === 0 || row.winner.layer.id === "numbering") return;
  const base = row.declarations.some(({ layer, value }) => layer.id === "document-defaults" && value === "true");
  const flips = nearest.filter(({ value }) => (value === "true") !== base);
  const result = (flips.length % 2 === 1) !== base;
  const noun = attributeOf(row.name).label.toLowerCase();
  if (row.winner.layer.kind === "local") {
    const outcome = flips.length === 2 ? `, as ${labels(flips)} cancel out` : "";
    const same = String(result) === row.value;
    row.advice = `Clear the override and the styles ${same ? "also " : ""}have it ${word(result)}${outcome}.`;
    row.notes = [`Set by hand, ${noun} is final: the styles are not counted.`];
    return;
  }
  const [strongest] = flips;
  if (!strongest || (strongest === row.winner && flips.length === 1 && !base)) return;
  const idle = nearest.slice(0, nearest.indexOf(strongest));
  for (const declaration of row.declarations.slice(0, row.declarations.indexOf(strongest))) {
    if (idle.includes(declaration)) {
      declaration.state = "inactive";
      declaration.reason = `in a style, “${word(base)}” only leaves ${noun} as the other kinds of style have it`;
    }
  }
  strongest.state = "winning";
  row.winner = strongest;
  row.value = String(result);
  row.notes = [
    `${capitalised(noun)} is a toggle: the table, paragraph and character styles each flip it, where other settings replace.`,
  ];
  if (flips.length > 1) explainFlips(row, flips, base, noun);
  else if (idle.length > 0) {
    row.because = `${described(strongest)} switches it ${word(result)}, and “${word(base)}” in ${labels(idle)} does not undo that`;
    row.advice = `To have it ${word(base)}, switch it ${word(base)} by hand, or switch it ${word(!base)} in ${idle[0]?.block.label} too, so that the two cancel out.`;
  }
  if (base)
    row.assumed = [`The document’s defaults switch ${noun} on. That styles then flip it from there is not confirmed.`];
}
