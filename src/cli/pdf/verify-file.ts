import type { Resolution } from "../../document/resolution.ts";
import type { PageProgress } from "../../pdf/read.ts";
import { checkAttributes, type Report, verify } from "../../queries/verify/report.ts";
import { aboutFile } from "../open-file.ts";
import { bytesOfPdf, readPdfInThread } from "./read-in-thread.ts";

/** `pdf` is a path or the bytes. A refusal that is about the PDF names it. */
export async function verifyFile(
  resolution: Resolution,
  pdf: string | Uint8Array,
  { attributes, onProgress }: { attributes?: readonly string[]; onProgress?: PageProgress },
): Promise<Report> {
  await checkAttributes(resolution, attributes);
  return aboutFile(typeof pdf === "string" ? pdf : "The PDF", async () => {
    const text = await readPdfInThread(typeof pdf === "string" ? bytesOfPdf(pdf) : pdf, onProgress);
    return verify(resolution, text, attributes);
  });
}
