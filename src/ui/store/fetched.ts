import type { Files, Settings } from "../../worker/views.ts";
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

/** The document that the command line was started with. */
export async function openServed(openOptions: OpenOptions): Promise<void> {
  const { name, paths, settings } = (await (await fetchOwn("document/")).json()) as {
    name: string;
    paths: string[];
    settings: Settings;
  };
  const files = Promise.all(
    paths.map(async (path, index) => ({ path, blob: await (await fetchOwn(`document/${index}`)).blob() })),
  );
  await openFiles(
    name,
    files.then((each) => ({ name, files: each })),
    {
      ...openOptions,
      link: { document: "served" },
      ruleSet: openOptions.ruleSet ?? settings.ruleSet,
      options: { ...settings.options, ...openOptions.options },
    },
  );
}
