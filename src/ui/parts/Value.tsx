import type { JSX } from "react";
import type { ShownValue } from "../../cascade/vocabulary.ts";

/** Only a plain colour may reach a style: anything else could name a picture to fetch. */
export const safeColour = (colour: string | undefined): string | undefined =>
  colour && /^#[\da-f]{3,8}$/i.test(colour) ? colour : undefined;

export function Value({ text, swatch }: ShownValue): JSX.Element {
  const colour = safeColour(swatch);
  return (
    <>
      {colour && <span className="swatch" style={{ backgroundColor: colour }} />}
      <bdi>{text === "" ? "(empty)" : text.replace(/(?<=\d) (?=\S{1,3}$)/, "\u00A0")}</bdi>
    </>
  );
}
