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
  "rule set":
    "Programs do not all read a file in the same way. A rule set is one program’s way; switch it to see what another would show.",
  assumed:
    "No specification or test that we know of confirms this rule. It is the likeliest reading, so check it in the program itself.",
  shield:
    "A style or an override that sets the attribute itself. It is stronger than the style you changed, so the change does not get through.",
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
