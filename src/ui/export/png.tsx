import { flagsOf, highlightsOf } from "../graph/highlights.ts";
import { winningCell } from "../provenance/table-shape.ts";
import { getState } from "../store/store.ts";
import { Card } from "./Card.tsx";
import { chainLayout } from "./chain-layout.ts";
import { renderOffscreen } from "./offscreen.ts";
import { rasterise } from "./rasterise.ts";
import { currentReport } from "./report.ts";

export async function cardPng(): Promise<Blob> {
  const report = await currentReport();
  const { client, document, diff, reach } = getState();
  const { columns } = report.provenance;
  const highlights = highlightsOf(columns);
  const winners = new Set(report.rows.map((row) => columns[winningCell(row)?.column ?? -1]?.style));
  const layout = chainLayout((await client?.ask("graph"))?.nodes ?? [], document?.kinds ?? [], highlights, winners);
  const card = <Card report={report} layout={layout} decoration={{ highlights, flags: flagsOf(diff, reach) }} />;
  return renderOffscreen(card, (element) => rasterise(element, 2 * Math.max(1, devicePixelRatio)));
}
