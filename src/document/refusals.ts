import { headText } from "../container/encoding.ts";
import { Refusal } from "../container/errors.ts";
import { headOf, type Package } from "../container/package.ts";
import type { Part } from "../container/part.ts";
import { startsWith } from "../container/source.ts";

const INDESIGN = [0x06, 0x06, 0xed, 0xf5, 0xd8, 0x1d, 0x46, 0xe5];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const WHAT_OPENS = "Open an InDesign export (IDML, ICML, IDMS), a Word document (DOCX), an HTML page or an EPUB.";
const ENCRYPTED_STREAM = "EncryptedPackage";
const PARTS_TO_SNIFF = 50;

const PACKAGES: [part: string, message: string][] = [
  ["xl/workbook.xml", `It is an Excel workbook. ${WHAT_OPENS}`],
  ["ppt/presentation.xml", `It is a PowerPoint presentation. ${WHAT_OPENS}`],
  ["content.xml", "It is an OpenDocument file. Save it as .docx, and open that."],
  ["Index/Document.iwa", "It is an Apple iWork document. Export it to Word (.docx), and open that."],
  ["Resources/Styles.xml", "It looks like an IDML package, but has no designmap.xml. Export it from InDesign again."],
];

/** Word wraps an encrypted .docx in the same container as an old .doc; a stream's name tells them apart. */
function isEncryptedOffice(part: Part): boolean {
  const decoder = new TextDecoder("utf-16le");
  let text = "";
  for (const chunk of part.chunks()) {
    text = text.slice(-ENCRYPTED_STREAM.length) + decoder.decode(chunk, { stream: true });
    if (text.includes(ENCRYPTED_STREAM)) return true;
  }
  return false;
}

function causeIn(part: Part): string | undefined {
  const head = headOf(part);
  if (startsWith(head, INDESIGN) || /\.ind[dt]$/i.test(part.path))
    return "It is a native InDesign file (.indd). In InDesign, choose File > Export > InDesign Markup (IDML), and open that.";
  if (startsWith(head, COMPOUND_FILE)) {
    return isEncryptedOffice(part)
      ? "It is password-protected. Remove the password in Word (File > Info > Protect Document), save, and open it again."
      : "It is in the old binary Office format (.doc). In Word, save it as .docx, and open that.";
  }
  const text = headText(part);
  if (text.startsWith("%PDF"))
    return "It is a PDF, which keeps no styles. Open the IDML or DOCX that it was made from.";
  if (text.startsWith("{\\rtf")) return "It is an RTF file. In Word, save it as .docx, and open that.";
  if (text.includes("<pkg:package") || text.includes("<w:wordDocument"))
    return "It is a Word XML document. In Word, save it as .docx, and open that.";
  if (/^\s*(<\?xml[^>]*>\s*)?<(Paragraph|Character)StyleRange[\s>]/.test(text))
    return "It is a fragment of ICML: text with no document around it, and so no styles. If pandoc wrote it, run pandoc again with --standalone.";
  if (/<idPkg:(Story|Styles|Spread)\b/.test(text))
    return "It is one part of an IDML package. Open the whole package, or its folder.";
  if (/\.css$/i.test(part.path))
    return "It is a style sheet with no page. Open it together with the HTML page that uses it.";
  return undefined;
}

/** Says what the input is instead, as far as its content tells. */
export function refusalOf(container: Package): Refusal {
  const { parts } = container;
  if (parts.every(({ size }) => size === 0))
    return new Refusal("It is empty (0 bytes). If it is in a cloud folder, download it first; or export it again.");
  const known = PACKAGES.find(([name]) => parts.some(({ path }) => path === name || path.endsWith(`/${name}`)));
  if (known) return new Refusal(known[1]);
  for (const part of parts.slice(0, PARTS_TO_SNIFF)) {
    const cause = causeIn(part);
    if (cause) return new Refusal(cause);
  }
  return new Refusal(`It is not in a format that can be read. ${WHAT_OPENS}`);
}
