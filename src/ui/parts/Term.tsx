import type { JSX, ReactNode } from "react";
import { Popover } from "./Popover.tsx";

export const GLOSSARY = {
  run: "A stretch of text that is formatted the same all the way through. Make one word bold, and its paragraph has three runs: before, the word, and after.",
  override:
    "Formatting set by hand on the text itself, and not in a style. It beats every style, and stays when a style changes. InDesign shows it as a + after the style’s name.",
  layer:
    "One place that formatting can come from: an override, a character style, a paragraph style. For each attribute, the strongest layer that sets it wins. The table has the strongest on the left.",
  chain:
    "A style, the style that it is based on, the style that that one is based on, and so on up to the root. The first of them to set an attribute wins.",
  root: "The style at the top of a chain, which is based on nothing. It supplies whatever no other style sets.",
  "character style":
    "A named set of formatting for words within a paragraph. Where it sets something, it beats the paragraph style.",
  "GREP or nested":
    "A rule in the paragraph style that applies a character style by itself: to whatever fits a pattern (GREP), or up to a certain word or mark (nested). Nothing shows on the text when you select it.",
  "used value":
    "What the reader sees, where that is not the value that won: a grid, a scaled frame or a missing font can change it afterwards. The table shows both, with an arrow between them.",
  marker:
    "A bullet, a list number or a footnote’s number. The program makes it, so it is not part of the text, but it has formatting of its own. Click one to see where that comes from.",
  leading:
    "The distance from a line of text up to the line before it, measured between the baselines that the letters stand on.",
  "baseline grid":
    "Evenly spaced lines across the page, which do not print. A paragraph that is aligned to the grid puts each of its lines on one of them.",
  "rule set":
    "Programs do not all read a file in the same way. A rule set is one program’s way; switch it to see what another would show.",
  assumed:
    "No specification or test that we know of confirms this rule. It is the likeliest reading, so check it in the program itself.",
  shield:
    "A style or an override that sets the attribute itself. It is stronger than the style you changed, so the change does not get through.",
  "what if":
    "A trial change. Every panel shows what would happen, and your file is not modified. The What if button in the Provenance panel opens its controls.",
  region:
    "A part of a table that its style can format by itself, such as the header rows, the left column or the body.",
  toggle:
    "A Word setting, such as bold or italic, that each kind of style flips like a light switch. Two flips cancel out. Set by hand, it is simply on or off.",
  selector:
    "The first part of a CSS rule, which says what the rule applies to. p means every paragraph, .sale whatever has the class sale, and #news the one thing with the id news.",
  class:
    "A label on a part of a web page, for CSS rules to pick it out by. One part can have several. In a rule it starts with a full stop.",
  specificity:
    "How narrowly a CSS rule picks out its target. Ids are counted first, then classes, then tag names. At equal weight, the more specific rule wins.",
  weight:
    "The first thing that CSS compares: whose rule it is (the browser’s, the reader’s or the page’s), and whether its value is marked !important.",
  inheritance:
    "Where no CSS rule sets a text property such as font, size or colour on a part of the page, it takes the value of the part that holds it.",
} as const;

export type TermName = keyof typeof GLOSSARY;

/** A word that explains itself when it is clicked. */
export function Term({
  name,
  children,
  className = "term",
}: {
  name: TermName;
  children?: ReactNode;
  className?: string;
}): JSX.Element {
  return (
    <Popover className={className} button={children ?? name}>
      <span className="definition">
        <b>{name}</b>
        {GLOSSARY[name]}
      </span>
    </Popover>
  );
}
