import { flagsOf, highlightsOf } from "../graph/highlights.ts";
import { stillPage } from "../pages/page-crop.tsx";
import { pdfCrop } from "../pdf/crop.tsx";
import { winningCell } from "../provenance/table-shape.ts";
import { refusal } from "../store/failure.ts";
import { getState } from "../store/store.ts";
import { Card } from "./Card.tsx";
import { Crops } from "./Crops.tsx";
import { chainLayout } from "./chain-layout.ts";
import { useExportChoices } from "./choices.ts";
import { renderOffscreen } from "./offscreen.ts";
import { rasterise } from "./rasterise.ts";
import { currentReport } from "./report.ts";

export async function cardPng(): Promise<Blob> {
  const { client, document, diff, reach, redact } = getState();
  const report = await currentReport();
  const { columns, type, target } = report.provenance;
  const highlights = highlightsOf(columns);
  const winners = new Set(report.rows.map((row) => columns[winningCell(row)?.column ?? -1]?.style));
  const layout = chainLayout((await client?.ask("graph"))?.nodes ?? [], document?.kinds ?? [], highlights, winners);
  const withCrop = useExportChoices.getState().withPage && type !== "style";
  // The PDF has the true page, so it takes the place of the redrawn one.
  const crop = withCrop && ((await pdfCrop(target)) ?? <Crops page={await stillPage(target)} />);
  // The page can take long, and a picture that says it is redacted must be so throughout.
  if (getState().redact !== redact) throw refusal("Redact was switched while the picture was drawn. Export it again.");
  const decoration = { highlights, flags: flagsOf(diff, reach) };
  const card = <Card report={report} layout={layout} decoration={decoration} crops={crop} />;
  return renderOffscreen(card, (element) => rasterise(element, 2 * Math.max(1, devicePixelRatio)));
}
