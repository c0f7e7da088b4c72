import type { Finding } from "../../cascade/finding.ts";
import { perMarkup } from "../../cascade/markup.ts";
import { counted, figure } from "../../lib/wording.ts";
import { textOverridesOf } from "../usage/overrides.ts";
import type { Evidence } from "./evidence.ts";
import { REPEATED_FROM } from "./repeated-override.ts";
import { onPages } from "./wording.ts";

/** Of all runs, the share that must be both unstyled and formatted by hand. */
const MUCH = 0.25;

export function unstyledText({ resolution, usage }: Evidence): Finding[] {
  const { content, overlay, cascade, document, vocabulary } = resolution;
  if (!document.format.abilities.namedStyles) return [];
  const fallback = cascade.applied(content.markups.intern({ role: "paragraph" })).style;
  const isUnstyled = perMarkup((markup) => {
    const { style, missing } = cascade.applied(markup);
    return !missing && (!style || style.baseline === true || style === fallback);
  });
  if (![...usage.byMarkup.keys()].some((markup) => markup.role === "paragraph" && isUnstyled(markup))) return [];
  // The programs set a language or a direction by themselves, as one types.
  const isByHand = perMarkup((markup) =>
    textOverridesOf(resolution, markup, undefined).some((name) => !vocabulary.describe(name).subtle),
  );
  const runs: number[] = [];
  const byHand: number[] = [];
  for (const paragraph of content.paragraphs) {
    const markup = overlay.markup(paragraph);
    if (!isUnstyled(markup)) continue;
    for (let run = paragraph.firstRun; run >= 0; run = content.runs.next(run)) {
      runs.push(run);
      if (isByHand(markup) || isByHand(overlay.runMarkup(run))) byHand.push(run);
    }
  }
  const [first] = byHand;
  if (first === undefined || byHand.length < Math.max(REPEATED_FROM, MUCH * content.runs.count)) return [];
  const share =
    runs.length === content.runs.count
      ? `All ${counted(runs.length, "run")}`
      : `${figure(runs.length)} of ${counted(content.runs.count, "run")}`;
  return [
    {
      code: "unstyled-text",
      subjects: [],
      fault: `${share} have no paragraph style of their own${onPages(content, runs)}.`,
      consequence: `${byHand.length === runs.length ? "All" : figure(byHand.length)} of them are formatted by hand, so each has to be changed on its own.`,
      remedy: "Make a paragraph style for each kind of text, and apply it.",
      runs,
      place: { type: "run", index: first },
    },
  ];
}
