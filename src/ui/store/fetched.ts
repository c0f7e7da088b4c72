import type { Files } from "../../worker/views.ts";
import { refusal } from "./failure.ts";
import { type OpenOptions, openFiles } from "./open.ts";

/** Paths are relative to the page: nothing is ever asked of another origin. */
export async function fetchOwn(path: string): Promise<Response> {
  const response = await fetch(path).catch(() => undefined);
  if (response?.ok) return response;
  throw refusal("It could not be loaded. Check that the server is running, and try again.");
}

export function openSample(name: string, openOptions: OpenOptions = {}): Promise<void> {
  const load = async (): Promise<Files> => {
    const blob = await (await fetchOwn(`samples/${encodeURIComponent(name)}`)).blob();
    return { name, files: [{ path: name, blob }] };
  };
  return openFiles(name, load(), { link: { sample: name }, ...openOptions });
}
