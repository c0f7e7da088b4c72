const widths = new Map<string, number>();
let context: CanvasRenderingContext2D | null | undefined;

/** Summed per character, so that thousands of names cost a few dozen measurements. At the weight of a lit name. */
function characterWidth(character: string): number {
  let width = widths.get(character);
  if (width === undefined) {
    if (!context) {
      context = document.createElement("canvas").getContext("2d");
      if (context) context.font = `600 13px ${getComputedStyle(document.documentElement).fontFamily}`;
    }
    width = context?.measureText(character).width ?? 7;
    widths.set(character, width);
  }
  return width;
}

export function textWidth(text: string): number {
  let width = 0;
  for (const character of text.slice(0, 200)) width += characterWidth(character);
  return width;
}

/** Cut in the middle: styles in a family differ at their ends. */
export function fitted(text: string, room: number): string {
  if (textWidth(text) <= room + 0.5) return text;
  const characters = [...text];
  for (let keep = Math.min(characters.length - 1, 60); keep > 2; keep -= 1) {
    const tail = Math.floor(keep * 0.4);
    const cut = `${characters.slice(0, keep - tail).join("")}…${characters.slice(characters.length - tail).join("")}`;
    if (textWidth(cut) <= room) return cut;
  }
  return "…";
}
