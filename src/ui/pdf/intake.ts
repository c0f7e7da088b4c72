import { getState, setState } from "../store/store.ts";

/** A PDF that came before its document. */
let waiting: File | undefined;

export const isNamedPdf = ({ name, type }: File): boolean => /\.pdf$/i.test(name) || type === "application/pdf";

/** Lays a PDF beside the open document, or keeps it until one is opened. */
export async function takePdf(file: File): Promise<void> {
  const { document, redact } = getState();
  waiting = document ? undefined : file;
  if (document) await (await import("./attach.ts")).attachPdf(file);
  else
    setState({
      alert: `${redact ? "The file" : file.name} needs its document. It is a PDF, which keeps no styles. Open the IDML, DOCX or HTML file that it was made from, and the PDF will be laid beside it.`,
    });
}

/** Once `opening` has brought a new document, lays beside it the PDF that came with it, or before it. */
export async function takePdfAfter(opening: Promise<void>, file = waiting): Promise<void> {
  const { serial } = getState();
  await opening;
  if (file && getState().document && getState().serial !== serial) await takePdf(file);
}
