import { type CSSProperties, Fragment, type JSX, memo, type ReactNode, useMemo } from "react";
import { cssFamilies } from "../../lib/font-face.ts";
import type { LineDrawing, LinePart, RunDrawing, TextDrawing } from "../../worker/page-questions.ts";
import type { Target } from "../../worker/views.ts";
import { safeColour } from "../parts/Value.tsx";
import { describeRun, holds, withOffset } from "../text/targets.ts";
import { enlarged } from "./enlarged.ts";
import { placementOf } from "./placement.ts";
import { SelectionOutline } from "./SelectionOutline.tsx";
import { colourOfStyle } from "./state.ts";

/** Each is given only to a block that holds it, so that a click draws few blocks again. */
export interface BlockEmphasis {
  selected?: Target;
  sought?: Target;
  pinned?: Target;
  hits?: ReadonlySet<Target>;
}

/** A run's parts, each with the line that it starts, if it does. */
type RunParts = {
  run: RunDrawing;
  parts: { part: LinePart; line: LineDrawing; index: number; first: boolean; last: boolean }[];
};

const LEADER_LENGTH = 400;

function partsByRun({ runs, lines }: TextDrawing): RunParts[] {
  const grouped: RunParts[] = [];
  for (const [index, line] of lines.entries()) {
    for (const [at, part] of line.parts.entries()) {
      const run = runs[part.run] as RunDrawing;
      if (grouped.at(-1)?.run !== run) grouped.push({ run, parts: [] });
      grouped.at(-1)?.parts.push({ part, line, index, first: at === 0, last: at === line.parts.length - 1 });
    }
  }
  return grouped;
}

function styleOf({
  face,
  size,
  letterSpacing,
  allCaps,
  colour,
  outline,
  underline,
  strike,
}: RunDrawing): CSSProperties {
  return {
    fontFamily: cssFamilies(face),
    fontSize: size,
    fontWeight: face.weight,
    fontStyle: face.italic ? "italic" : undefined,
    fontVariantCaps: face.smallCaps ? "small-caps" : undefined,
    letterSpacing: Math.abs(letterSpacing) > 0.001 ? letterSpacing : undefined,
    textTransform: allCaps ? "uppercase" : undefined,
    textDecorationLine: [underline && "underline", strike && "line-through"].filter(Boolean).join(" ") || undefined,
    color: safeColour(colour) ?? "transparent",
    WebkitTextStroke: outline && `${outline.weight}px ${safeColour(outline.colour)}`,
  };
}

/** Nothing else on a line has any height, so this empty box alone decides where its baseline lies. */
function lineStart({ indent, height }: LineDrawing, index: number): ReactNode {
  return (
    <>
      {index > 0 && <br />}
      <i style={{ marginInlineStart: indent, blockSize: height }} />
    </>
  );
}

function withEndSpaces(text: string): ReactNode {
  const letters = text.trimEnd();
  if (letters === "" || letters === text) return text;
  return (
    <>
      {letters}
      <span className="line-end">{text.slice(letters.length)}</span>
    </>
  );
}

function Run({ run, parts, selected, sought, pinned, hits }: RunParts & BlockEmphasis): JSX.Element {
  const { target, noun, start } = run;
  const { classes, title } = describeRun(run);
  const isSought = holds(run, sought);
  const [opening] = parts as [RunParts["parts"][number]];
  const empty = parts.every(({ part }) => part.text === "" && !part.gap);
  const all = [
    "page-run",
    ...classes,
    hits?.has(target) && "hit",
    isSought && "sought",
    holds(run, pinned) && "pinned",
    empty && "no-letters",
  ];
  return (
    <>
      {opening.first && lineStart(opening.line, opening.index)}
      <span
        className={all.filter(Boolean).join(" ")}
        style={styleOf(run)}
        title={title}
        data-run-id={noun ? undefined : target}
        data-marker-id={noun && target}
        // A run that began in an earlier frame is selected where it goes on, or the view would jump back.
        data-target={opening.part.offset > start ? withOffset(target, opening.part.offset) : target}
        aria-current={holds(run, selected) || undefined}
      >
        {parts.map(({ part: { text, gap, dropCap, offset }, line, index, first, last }, at) => (
          <Fragment key={at}>
            {first && at > 0 && lineStart(line, index)}
            <span
              className={gap ? "gap" : dropCap ? "drop-cap" : last && line.hyphenated ? "hyphenated" : undefined}
              style={{
                wordSpacing: line.wordSpacing || undefined,
                inlineSize: gap?.width,
                fontSize: dropCap?.size,
                insetBlockStart: (dropCap?.drop ?? 0) - run.rise || undefined,
              }}
              data-leader={gap?.leader ? gap.leader.repeat(LEADER_LENGTH / gap.leader.length) : undefined}
              data-line={selected && index}
              data-sought={isSought || undefined}
              data-offset={isSought ? offset : undefined}
            >
              {last ? withEndSpaces(text) : text}
            </span>
          </Fragment>
        ))}
      </span>
    </>
  );
}

export const TextBlock = memo(function TextBlock({
  block: given,
  ...emphasis
}: BlockEmphasis & { block: TextDrawing & { order: number } }): JSX.Element {
  const { block, factor } = useMemo(() => enlarged(given), [given]);
  const { bounds, rightToLeft, vertical, paragraph } = block;
  const placement = placementOf(given);
  const style = {
    ...placement,
    // Vertical text was set as if horizontal, and is turned with its frame. The browser turns it too.
    transform: `${placement.transform} scale(${1 / factor})${vertical ? " rotate(-90deg) translateX(-100%)" : ""}`,
    writingMode: vertical ? "vertical-rl" : undefined,
    inlineSize: bounds.right,
    "--enlarged": factor,
    "--style-colour": paragraph.style && colourOfStyle(paragraph.style.id),
  } as CSSProperties;
  return (
    <p
      className={paragraph.overrides.length > 0 ? "page-text by-hand" : "page-text"}
      style={style}
      title={paragraph.style && `Paragraph style: ${paragraph.style.name}`}
      dir={rightToLeft ? "rtl" : "ltr"}
    >
      {partsByRun(block).map((each, index) => (
        <Run key={index} {...each} {...emphasis} />
      ))}
      {emphasis.selected && <SelectionOutline key={emphasis.selected} block={block} />}
    </p>
  );
});
