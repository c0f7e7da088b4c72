import type * as PdfJs from "pdfjs-dist";
import { Refusal } from "../container/errors.ts";
import { checkPageCount, checkPdfSize, hasPdfHeader } from "./limits.ts";

/** The page and Node each load the library in their own way, and pass it in. */
export type Library = typeof PdfJs;
export type PdfDocument = PdfJs.PDFDocumentProxy;
export type OpenOptions = Exclude<
  NonNullable<Parameters<Library["getDocument"]>[0]>,
  string | URL | ArrayBuffer | ArrayBufferView
>;

async function dataFile(name: string): Promise<Uint8Array> {
  const { bytesOfDataFile } = await import("./data-files.ts");
  return bytesOfDataFile(name);
}

class BundledCharacterMaps {
  async fetch({ name }: { name: string }): Promise<{ cMapData: Uint8Array; isCompressed: boolean }> {
    return { cMapData: await dataFile(`cmaps/${name}.bcmap`), isCompressed: true };
  }
}

class BundledFonts {
  fetch({ filename }: { filename: string }): Promise<Uint8Array> {
    return dataFile(`standard_fonts/${filename}`);
  }
}

/** No script, form or code of the PDF's is run, and nothing is fetched that it names. */
const SAFE: OpenOptions = {
  isEvalSupported: false,
  enableXfa: false,
  // The page's content policy allows no WebAssembly.
  useWasm: false,
  useWorkerFetch: false,
  CMapReaderFactory: BundledCharacterMaps,
  StandardFontDataFactory: BundledFonts,
  verbosity: 0,
};

export const DAMAGED = "It is damaged, and can’t be read as a PDF. Export or download it again.";

/** The library takes over `bytes`, which are empty afterwards. */
export async function openPdf(library: Library, bytes: Uint8Array, more: OpenOptions = {}): Promise<PdfDocument> {
  checkPdfSize(bytes.length);
  if (bytes.length === 0)
    throw new Refusal("It is empty (0 bytes). If it is in a cloud folder, download it first; or export it again.");
  if (!hasPdfHeader(bytes)) throw new Refusal("It is not a PDF. Export the document as a PDF, and use that.");
  const task = library.getDocument({ ...SAFE, ...more, data: bytes });
  try {
    const pdf = await task.promise;
    checkPageCount(pdf.numPages);
    return pdf;
  } catch (error) {
    await task.destroy();
    if (error instanceof Refusal) throw error;
    if ((error as Error).name !== "PasswordException") throw new Refusal(DAMAGED);
    throw new Refusal("It is password-protected. Export it again without a password to open it.");
  }
}
