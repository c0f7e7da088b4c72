import { buildPdf, type PdfSpec } from "../builders/pdf.ts";
import { loadLibrary } from "../cli/pdf/library.ts";
import { readPdf } from "../pdf/read.ts";

/** In this thread. */
export const readBytes = async (bytes: Uint8Array) => readPdf(await loadLibrary(), bytes);
export const pdfText = (spec: PdfSpec) => readBytes(buildPdf(spec));
