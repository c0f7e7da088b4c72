import { getState, setState } from "../store/store.ts";
import { csvOf } from "./csv.ts";
import { download } from "./deliver.ts";
import { markdownOf } from "./markdown.ts";
import { cardPng } from "./png.tsx";
import { currentOrigin, currentReport } from "./report.ts";
import { graphSvg } from "./svg.tsx";

export { cardPng };

function save(suffix: string, blob: Blob): void {
  download(`${getState().document?.name.replace(/\.\w+$/, "")}-${suffix}`, blob);
}

export const markdown = async (): Promise<string> => markdownOf(await currentReport());

export const savePng = async (): Promise<void> => save("cascade.png", await cardPng());
export const saveSvg = async (): Promise<void> => save("graph.svg", await graphSvg());
export const saveMarkdown = async (): Promise<void> =>
  save("table.md", new Blob([await markdown()], { type: "text/markdown" }));

export async function saveCsv(): Promise<void> {
  const findings = (await getState().client?.ask("findings")) ?? [];
  save("findings.csv", new Blob([csvOf(await currentOrigin(), findings)], { type: "text/csv" }));
}

export async function saveReproduction(): Promise<void> {
  const { client, selection, edits } = getState();
  if (!client || !selection) return;
  const { bytes, extension, warnings } = await client.ask("reproduction", selection);
  save(`repro.${extension.replace(/^\./, "")}`, new Blob([bytes as Uint8Array<ArrayBuffer>]));
  const source = edits.length > 0 ? " It is made from the file, without the what-if." : "";
  if (warnings.length > 0)
    setState({ alert: `The reproduction is saved, but differs from the original. ${warnings.join(" ")}${source}` });
  else setState({ notice: `The reproduction is saved, and resolves as the original does.${source}` });
}
