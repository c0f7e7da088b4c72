import { decode } from "fast-png";
import { expect, saved } from "./fixtures.ts";
import type { Tab } from "./tab.ts";

interface Box {
  text: string;
  x: number;
  y: number;
  width: number;
  height: number;
}

type Colour = number[];

/** Runs in the page. Measures the card as it is laid out beside the window, just before it is drawn. */
function measureNextCard() {
  const pen = new OffscreenCanvas(1, 1).getContext("2d");
  const rgbOf = (colour: string) => {
    pen.fillStyle = colour;
    pen.fillRect(0, 0, 1, 1);
    return [...pen.getImageData(0, 0, 1, 1).data.slice(0, 3)];
  };
  const observer = new MutationObserver(() => {
    const card = document.querySelector(".card");
    if (!card) return;
    observer.disconnect();
    const origin = card.getBoundingClientRect();
    const boxes = (selector: string, property: string) =>
      [...card.querySelectorAll(selector)].map((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        const colour = rgbOf(getComputedStyle(element)[property]);
        return { text: element.textContent, x: x - origin.x, y: y - origin.y, width, height, colour };
      });
    window.card = {
      width: card.scrollWidth,
      height: card.scrollHeight,
      overflow: card.scrollWidth - card.offsetWidth,
      crop: boxes(".page-detail", "color")[0],
      selected: boxes(".page-detail [aria-current] > span", "color"),
      filled: [...boxes(".value.winning:not(.repeats)", "backgroundColor"), ...boxes(".applied .box", "fill")],
      written: boxes(".value.overridden, .why, .used b, th[scope=row]", "color"),
    };
  });
  observer.observe(document.body, { childList: true, subtree: true });
}

const isNear = (a: Colour, b: Colour, tolerance: number) =>
  a.every((value, at) => Math.abs(value - b[at]) <= tolerance);

/** Exports the picture, and checks that each cell, style and sentence is drawn where the browser had laid it out. */
export async function exportCheckedPicture(tab: Tab) {
  await tab.browser.evaluate(measureNextCard);
  const file = await tab.download("Export PNG");
  await saved(file);
  const card = await tab.browser.evaluate(() => window.card);
  const { width, height, data, channels } = decode(file.bytes);
  const scale = width / card.width;
  expect(card.overflow, "pixels that run over the card's edge").toBeLessThanOrEqual(1);
  expect(Math.abs(height / scale - card.height)).toBeLessThan(card.height / 500 + 1);

  /** The share of a box's pixels that have this colour. */
  const shareOf = (box: Box, colour: Colour, tolerance: number) => {
    let [matching, all] = [0, 0];
    for (let y = Math.ceil(box.y * scale); y < (box.y + box.height) * scale; y += 1)
      for (let x = Math.ceil(box.x * scale); x < (box.x + box.width) * scale; x += 1) {
        const at = (y * width + x) * channels;
        all += 1;
        if (isNear([data[at], data[at + 1], data[at + 2]], colour, tolerance)) matching += 1;
      }
    return matching / all;
  };
  // The rest of a filled box is its text and its round corners.
  const empty = [
    ...card.filled.filter((box) => !(shareOf(box, box.colour, 8) > 0.5)),
    ...card.written.filter((box) => !(shareOf(box, box.colour, 60) > 0.003)),
  ];
  expect(empty, "boxes that the picture lacks").toEqual([]);
  return { name: file.name, width, height, card, shareOf };
}
