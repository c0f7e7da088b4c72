import type { Files } from "../../worker/views.ts";
import { refusal } from "../store/failure.ts";
import { type OpenOptions, openFiles } from "../store/open.ts";

async function fetched(address: string, name: string): Promise<Files> {
  const url = URL.canParse(address, location.href) ? new URL(address, location.href) : undefined;
  if (url?.origin !== location.origin || url.protocol !== location.protocol)
    throw refusal("It is on another site, and this page loads nothing from there. Download it, and drop it here.");
  // In this mode a redirect to another origin fails too.
  const response = await fetch(url, { mode: "same-origin", cache: "no-cache" }).catch(() => undefined);
  if (!response) throw refusal("It could not be loaded from this site. Check the connection, and try again.");
  if (!response.ok) throw refusal(`The server answers ${response.status} for it. Check the link.`);
  return { name, files: [{ path: name, blob: await response.blob() }] };
}

/** A case file or a course on the page's own site. `address` is relative to the page. */
export function openHosted(address: string, openOptions: OpenOptions): Promise<void> {
  const name = address.split("/").findLast(Boolean) ?? address;
  return openFiles(name, fetched(address, name), { ...openOptions, link: { case: address } });
}
