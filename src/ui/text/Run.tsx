import type { CSSProperties, JSX, ReactNode } from "react";
import { SPECIAL_CHARACTER } from "../../cascade/special-characters.ts";
import type { Look } from "../../cascade/vocabulary.ts";
import type { RunView } from "../../worker/views.ts";
import { safeColour } from "../parts/Value.tsx";
import { describeRun } from "./targets.ts";

const INVISIBLES: Record<string, [sign: string, name: string]> = {
  "\n": ["¶", "end of paragraph"],
  "\t": ["»", "tab"],
  "\u2028": ["¬", "line break"],
  "\u00A0": ["°", "no-break space"],
  "\u202F": ["°", "narrow no-break space"],
  "\u00AD": ["-", "optional hyphen"],
  "\u200B": ["¦", "optional line break"],
  [SPECIAL_CHARACTER.endNestedStyle]: ["\\", "end nested style here"],
  [SPECIAL_CHARACTER.noteReference]: ["※", "note number"],
  [SPECIAL_CHARACTER.indentToHere]: ["†", "indent to here"],
  [SPECIAL_CHARACTER.rightIndentTab]: ["⇥", "right indent tab"],
  [SPECIAL_CHARACTER.pageNumber]: ["#", "page number"],
  [SPECIAL_CHARACTER.sectionMarker]: ["§", "section marker"],
  [SPECIAL_CHARACTER.table]: ["▦", "table"],
  [SPECIAL_CHARACTER.anchor]: ["◆", "anchored object"],
};
const INVISIBLE = /([\p{Cc}\u00A0\u00AD\u2000-\u200B\u2028\u202F\uFFFC])/u;
const FAMILIES = { serif: "var(--serif)", "sans-serif": "var(--sans)", monospace: "var(--mono)" };

function withSigns(text: string): ReactNode[] {
  return text.split(INVISIBLE).map((part, index) => {
    if (index % 2 === 0) return part;
    const [sign, name] = INVISIBLES[part] ?? ["·", "special space"];
    return (
      <span key={index} className="sign" data-sign={sign} title={name}>
        {/\s/.test(part) && part !== "\n" ? part === "\u2028" ? <br /> : " " : null}
      </span>
    );
  });
}

/** Black, white and greys take the theme's own ink. */
function inkOf(colour: string | undefined): string | undefined {
  const channels = (safeColour(colour)?.slice(1, 7).match(/../g) ?? []).map((hex) => Number.parseInt(hex, 16));
  const vivid = Math.max(...channels) - Math.min(...channels) > 24;
  return vivid ? `oklch(from ${colour} clamp(var(--ink-least), l, var(--ink-most)) min(c, 0.15) h)` : undefined;
}

function styleOf({ family, points, bold, italic, underline, strike, caps, shift, colour }: Look): CSSProperties {
  // Compressed, so that a poster's headline and its small print both fit.
  const size = Math.min(24, Math.max(12, 14.5 * Math.sqrt((points ?? 11) / 11)));
  return {
    fontFamily: family && FAMILIES[family],
    fontSize: shift ? Math.min(size, 11) : size,
    fontWeight: bold ? 700 : undefined,
    fontStyle: italic ? "italic" : undefined,
    textDecorationLine: [underline && "underline", strike && "line-through"].filter(Boolean).join(" ") || undefined,
    textTransform: caps === "all" ? "uppercase" : undefined,
    fontVariantCaps: caps === "small" ? "small-caps" : undefined,
    verticalAlign: shift,
    color: inkOf(colour),
  };
}

interface Props {
  run: RunView;
  selected: boolean;
  /** It is the hit being shown, or uses the selected style. */
  lit: boolean;
  pinned: boolean;
}

export function Run({ run, selected, lit, pinned }: Props): JSX.Element {
  const { target, text, look, noun, mark, hidden } = run;
  const { classes: deciding, title } = describeRun(run);
  const classes = ["run", ...deciding, noun && "marker", hidden && "hidden", lit && "lit", pinned && "pinned"];
  return (
    <span
      className={classes.filter(Boolean).join(" ")}
      style={styleOf(look)}
      title={title}
      data-run-id={noun ? undefined : target}
      data-marker-id={noun && target}
      data-target={target}
      data-mark={mark}
      aria-current={selected || undefined}
    >
      {text === "" ? <span className="sign" data-sign="∅" title="empty run" /> : withSigns(text)}
    </span>
  );
}
