import { type Files, isDocumentOrZipName } from "../../worker/views.ts";
import { isNamedPdf, takePdf, takePdfAfter } from "../pdf/intake.ts";
import { takeAwaitedOptions } from "../store/address.ts";
import { openFiles } from "../store/open.ts";

/** Several files go by the name of the one most like a document; a folder by its own. */
function filesOf(list: Iterable<File>): Files {
  const files = [...list].map((file) => ({ path: file.webkitRelativePath || file.name, blob: file }));
  const main = files.find(({ path }) => isDocumentOrZipName(path)) ?? files[0];
  return { name: main?.path.split("/")[0] ?? "", files };
}

async function filesUnder(entry: FileSystemEntry): Promise<Files["files"]> {
  if (entry.isFile) {
    const blob = await new Promise<File>((done, fail) => (entry as FileSystemFileEntry).file(done, fail));
    return [{ path: entry.fullPath.slice(1), blob }];
  }
  if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const entries: FileSystemEntry[] = [];
  // A reader gives a hundred entries at a time.
  for (let count = -1; count !== entries.length; ) {
    count = entries.length;
    entries.push(...(await new Promise<FileSystemEntry[]>((done, fail) => reader.readEntries(done, fail))));
  }
  return (await Promise.all(entries.map(filesUnder))).flat();
}

function openPicked(list: Iterable<File>): void {
  const all = [...list];
  const [pdf, ...morePdfs] = all.filter((file) => isNamedPdf(file) && !file.webkitRelativePath);
  const isAlone = pdf && morePdfs.length + 1 === all.length;
  // Among many documents or PDFs, which belongs to which is found out as they are opened.
  const isBook = all.filter(({ name }) => isDocumentOrZipName(name) && !/html?$/i.test(name)).length > 1;
  const beside = morePdfs.length === 0 && !isBook ? pdf : undefined;
  const files = filesOf(all.filter((file) => file !== beside));
  if (isAlone) void takePdf(pdf);
  else if (all.length > 0) void takePdfAfter(openFiles(files.name, files, takeAwaitedOptions()), beside);
}

/** From a drop or a paste. */
export function openTransfer(transfer: DataTransfer): void {
  const entries = [...transfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (!entries.some(({ isDirectory }) => isDirectory)) {
    openPicked(transfer.files);
    return;
  }
  const { name } = filesOf(transfer.files);
  const files = Promise.all(entries.map(filesUnder)).then((found) => ({ name, files: found.flat() }));
  void takePdfAfter(openFiles(name, files, takeAwaitedOptions()));
}

interface Picking {
  folder?: boolean;
  /** Takes the files, in place of opening them. */
  receive?(files: Files): void;
}

export const PICKER_ID = "file-picker";
let receive: Picking["receive"];

/** There is one file input, and this says what its next choice is for. */
export function pick({ folder = false, receive: receiver }: Picking = {}): void {
  const input = document.getElementById(PICKER_ID) as HTMLInputElement;
  receive = receiver;
  input.webkitdirectory = folder;
  input.click();
}

export function picked(input: HTMLInputElement): void {
  const files = [...(input.files ?? [])];
  if (receive && files.length > 0) receive(filesOf(files));
  else openPicked(files);
  receive = undefined;
  input.webkitdirectory = false;
  // Or choosing the same file again would raise no event.
  input.value = "";
}
