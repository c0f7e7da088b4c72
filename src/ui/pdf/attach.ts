import { checkPdfSize } from "../../pdf/limits.ts";
import { configure } from "../store/settings.ts";
import { getState, report, setState, useStore } from "../store/store.ts";
import { usePdfProgress } from "./progress.ts";
import { usePdfView } from "./state.ts";

let reading: AbortController | undefined;

/**
 * Lays a PDF beside the open document. One that can't be used gets a message, and all stays as it was.
 * One that was `found` in a package was not asked for, so the panels stay on their tabs.
 */
export async function attachPdf(
  file: Blob,
  name = file instanceof File ? file.name : "The PDF",
  found = false,
): Promise<void> {
  const { client } = getState();
  if (!client) return;
  reading?.abort();
  const current = new AbortController();
  reading = current;
  const { signal } = current;
  const cancel = (): void => current.abort();
  const unsubscribe = useStore.subscribe((state) => state.client !== client && cancel());
  const showProgress = (share?: number): void => usePdfProgress.setState({ reading: { name, share, cancel } });
  signal.addEventListener("abort", () => {
    unsubscribe();
    if (reading === current) usePdfProgress.setState({ reading: undefined });
  });
  if (!found) setState({ alert: undefined });
  showProgress();
  try {
    checkPdfSize(file.size);
    const { readText } = await import("./library.ts");
    // A copy, as the file may be exported again while it is open here.
    const blob = new Blob([await file.arrayBuffer()]);
    const text = await readText(blob, signal, (done, total) => showProgress(done < total ? done / total : undefined));
    const printed = await client.ask("attachPdf", new Map([["pdf", text]]));
    if (getState().client !== client) return;
    const pages = text.pages.map(({ width, height }) => ({ width, height }));
    setState(({ revision, hits, findingsTab }) => ({
      pdf: { name, serial: revision, blob, pages },
      pdfSummary: undefined,
      findingsTab: found ? findingsTab : "differences",
      revision: revision + 1,
      hits: hits?.query.type === "difference" ? undefined : hits,
    }));
    if (!found) usePdfView.setState({ wanted: {} });
    if (printed) await switchTo(printed);
  } catch (error) {
    if (!signal.aborted) report(error, `${getState().redact ? "The PDF" : name} can’t be laid beside this document.`);
  } finally {
    cancel();
  }
}

/** A web page becomes a PDF by being printed. */
async function switchTo(printed: Record<string, string>): Promise<void> {
  await configure({ options: { ...getState().options, ...printed } });
  const changes = [printed.media && "the medium is now print", printed.viewport && "the viewport is the paper’s"];
  setState({ notice: `To match the PDF, ${changes.filter(Boolean).join(", and ")}.` });
}

export async function detachPdf(): Promise<void> {
  await getState().client?.ask("attachPdf", new Map()).catch(report);
  setState(({ revision, hits }) => ({
    pdf: undefined,
    pdfSummary: undefined,
    revision: revision + 1,
    hits: hits?.query.type === "difference" ? undefined : hits,
  }));
}
