import { setState } from "../store/store.ts";

const KEEP_URL_MS = 60_000;

export function download(name: string, blob: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}

type Message = { alert: string } | { notice: string };

const notAllowed = (what: string): Message => ({
  alert: `${what} could not be copied: the browser did not allow it. Allow this page the clipboard, or download it.`,
});

/** Safari allows it only during the click itself, so the content is handed over as a promise. */
export async function copy(
  type: string,
  content: Promise<Blob>,
  what: string,
  refused = notAllowed(what),
): Promise<void> {
  try {
    await navigator.clipboard.write([new ClipboardItem({ [type]: content })]);
    setState({ notice: `${what} is on the clipboard.` });
  } catch {
    // If making the content failed, that is the error to show.
    await content;
    setState(refused);
  }
}

export function copyText(text: string | Promise<string>, what: string, refused?: Message): Promise<void> {
  const blob = Promise.resolve(text).then((ready) => new Blob([ready], { type: "text/plain" }));
  return copy("text/plain", blob, what, refused);
}
