import type { Path } from "../../cascade/pages.ts";
import type { Point } from "../../lib/geometry.ts";
import type { ItemSpec } from "../idml.ts";

// The samples' pictures are drawn with paths, as a placed image would show only as a box. Points are on the page.

/** How far a control point lies from its anchor, for a quarter of a circle of radius 1. */
const ARC = 0.5523;

const polygon = (...corners: Point[]): Path => ({
  open: false,
  points: corners.map((at) => ({ at, before: at, after: at })),
});

const box = (top: number, left: number, bottom: number, right: number): Path =>
  polygon([left, top], [right, top], [right, bottom], [left, bottom]);

function oval(x: number, y: number, across: number, down = across): Path {
  const point = (cos: number, sin: number): Path["points"][number] => {
    const at: Point = [x + cos * across, y + sin * down];
    const [dx, dy] = [-sin * across * ARC, cos * down * ARC];
    return { at, before: [at[0] - dx, at[1] - dy], after: [at[0] + dx, at[1] + dy] };
  };
  return { open: false, points: [point(1, 0), point(0, 1), point(-1, 0), point(0, -1)] };
}

/** Round at its foot and pointed at its tip: a leaf, a petal or a bulb. */
function drop([x, y]: Point, tip: Point, width: number): Path {
  const [middleX, middleY] = [(x + tip[0]) / 2, (y + tip[1]) / 2];
  return {
    open: false,
    points: [
      { at: [x, y], before: [x + width, y], after: [x - width, y] },
      { at: tip, before: [middleX - width / 2, middleY], after: [middleX + width / 2, middleY] },
    ],
  };
}

/** Paths of one item must not overlap: as in InDesign, that cuts a hole. */
const shape = (id: string, swatch: string, tint: number, paths: Path[]): ItemSpec => ({
  id,
  type: "Polygon",
  paths,
  values: { FillColor: `Color/${swatch}`, FillTint: tint },
});

/** Even steps across a picture. `share`, from 0 to 1, looks random and is the same at each build. */
function row<T>(count: number, draw: (x: number, share: number) => T | T[]): T[] {
  return Array.from({ length: count }, (_, index) =>
    draw(36 + ((index + 0.5) * 348) / count, (index * 0.618 + 0.3) % 1),
  ).flat() as T[];
}

export function beechWood(): ItemSpec[] {
  const trunk = (x: number, width: number, foot: number): Path =>
    polygon([x - width * 0.6, 352], [x + width * 0.6, 352], [x + width, foot], [x - width, foot]);
  return [
    shape("daylight", "Primrose", 70, [box(352, 36, 532, 384)]),
    shape(
      "far-trees",
      "Moss",
      25,
      row(13, (x, share) => trunk(x + share * 14, 2 + share * 2, 500)),
    ),
    shape(
      "far-leaves",
      "Moss",
      35,
      row(6, (x, share) => oval(x + 29, 352, 29, 30 + share * 20)),
    ),
    shape("far-bluebells", "Bluebell", 40, [oval(170, 520, 300, 56)]),
    shape(
      "near-trees",
      "Moss",
      90,
      row(4, (x, share) => trunk(x + share * 44 - 22, 5 + share * 5, 520)),
    ),
    shape(
      "near-leaves",
      "Moss",
      60,
      row(6, (x, share) => oval(x, 352, 29, 16 + share * 20)),
    ),
    shape("near-bluebells", "Bluebell", 70, [oval(240, 546, 320, 52)]),
    shape(
      "bells",
      "Bluebell",
      25,
      row(24, (x, share) => drop([x, 513 + share * 15], [x + 1, 506 + share * 15], 4)),
    ),
  ];
}

export function tulipsInSun(): ItemSpec[] {
  const headAt = (share: number): number => 448 + share * 44;
  const leaves = (x: number, share: number): Path[] => [
    drop([x - 3, 548], [x - 17, 484 + share * 20], 6),
    drop([x + 3, 548], [x + 16, 508 - share * 20], 6),
  ];
  const petals = (lean: number): Path[] =>
    row(8, (x, share) => drop([x, headAt(share) + 2], [x + lean, headAt(share) - 32 + Math.abs(lean) / 3], 15));
  return [
    shape("sky", "Bluebell", 12, [box(352, 36, 548, 384)]),
    shape("sun", "Primrose", 100, [oval(318, 400, 36)]),
    shape("bank", "Moss", 30, [oval(140, 560, 260, 58)]),
    shape("tulip-leaves", "Moss", 70, row(8, leaves)),
    shape(
      "tulip-stems",
      "Moss",
      90,
      row(8, (x, share) => box(headAt(share), x - 1, 548, x + 1)),
    ),
    shape("back-petals", "Brick", 55, petals(0)),
    shape("left-petals", "Brick", 80, petals(-12)),
    shape("right-petals", "Brick", 100, petals(12)),
  ];
}

export function bulbsInSoil(): ItemSpec[] {
  const footAt = (share: number): number => 446 + share * 72;
  const leaves = (x: number, share: number): Path[] => [
    drop([x - 2, 404], [x - 10, 376 - share * 30], 4),
    drop([x + 2, 404], [x + 9, 382 - share * 26], 4),
  ];
  const bulb = (x: number, share: number): Path =>
    drop([x, footAt(share)], [x, footAt(share) - 16 - share * 20], 12 + share * 14);
  return [
    shape("air", "Primrose", 60, [box(328, 36, 404, 384)]),
    shape("soil", "Moss", 22, [box(404, 36, 532, 384)]),
    shape("shoots", "Moss", 85, row(7, leaves)),
    shape(
      "stems",
      "Moss",
      85,
      row(7, (x, share) => box(398, x - 1, footAt(share) - 8, x + 1)),
    ),
    shape("planted-bulbs", "Brick", 75, row(7, bulb)),
  ];
}

export function harbour(): ItemSpec[] {
  const sized = (x: number, share: number, ...corners: Point[]): Path =>
    polygon(
      ...corners.map(([dx, dy]): Point => [x + dx * (0.7 + share / 2), 484 + share * 48 + dy * (0.7 + share / 2)]),
    );
  const sails = (x: number, share: number): Path[] => [
    sized(x, share, [2, -96], [36, -12], [2, -12]),
    sized(x, share, [-2, -84], [-2, -12], [-32, -12]),
  ];
  return [
    shape("sky", "Harbour", 18, [box(354, 36, 470, 384)]),
    shape("headland", "Harbour", 35, [oval(70, 472, 150, 44), oval(380, 472, 90, 24)]),
    shape("water", "Harbour", 55, [box(468, 36, 559, 384)]),
    shape("sails", "Paper", 100, row(3, sails)),
    shape(
      "hulls",
      "Harbour",
      100,
      row(3, (x, share) => sized(x, share, [-40, -8], [40, -8], [28, 8], [-30, 8])),
    ),
  ];
}
