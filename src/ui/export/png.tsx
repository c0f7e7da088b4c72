import { flagsOf, lightsOf } from "../graph/lighting.ts";
import { winningCell } from "../provenance/table-shape.ts";
import { getState } from "../store/store.ts";
import { Card } from "./Card.tsx";
import { chainScene } from "./chain-scene.ts";
import { offstage } from "./offstage.ts";
import { rasterise } from "./rasterise.ts";
import { reportNow } from "./report.ts";

export async function cardPng(): Promise<Blob> {
  const report = await reportNow();
  const { client, document, diff, reach } = getState();
  const { columns } = report.provenance;
  const lights = lightsOf(columns);
  const winners = new Set(report.rows.map((row) => columns[winningCell(row)?.column ?? -1]?.style));
  const scene = chainScene((await client?.ask("graph"))?.nodes ?? [], document?.kinds ?? [], lights, winners);
  const card = <Card report={report} scene={scene} decoration={{ lights, flags: flagsOf(diff, reach) }} />;
  return offstage(card, (element) => rasterise(element, 2 * Math.max(1, devicePixelRatio)));
}
