import { create } from "zustand";
import type { FollowedView } from "../../worker/reload-questions.ts";
import type { Files, Settings } from "../../worker/views.ts";
import { refusal } from "../store/failure.ts";
import { fetchOwn } from "../store/fetched.ts";
import { type OpenOptions, openFiles } from "../store/open.ts";
import { select } from "../store/selection.ts";
import { compareWith } from "../store/settings.ts";
import { getState, report } from "../store/store.ts";

interface Described {
  name: string;
  paths: string[];
  main?: string;
  settings: Settings;
  version: string;
  /** In place of all else. */
  refusal?: string;
}

interface ServedState {
  /** Of the files that are open. */
  version?: string;
  /** What the last reload changed at the selection, for as long as that document is open. */
  reloaded?: { serial: number; followed?: FollowedView };
}

export const useServed = create<ServedState>(() => ({}));

/** The document that the command line was started with. `preferred` is the path of one among several. */
export async function openServed(openOptions: OpenOptions, preferred?: string): Promise<void> {
  const described = (await (await fetchOwn("document/")).json()) as Described;
  if (described.refusal) throw refusal(getState().redact ? "The file can’t be read now." : described.refusal);
  const { name, paths, main, settings, version } = described;
  const blobs = paths.map(async (path, index) => ({ path, blob: await (await fetchOwn(`document/${index}`)).blob() }));
  const files = Promise.all(blobs).then((each): Files => ({ name, files: each, preferred: preferred ?? main }));
  const { serial } = getState();
  await openFiles(name, files, {
    ...openOptions,
    link: { document: "served" },
    ruleSet: openOptions.ruleSet ?? settings.ruleSet,
    options: { ...settings.options, ...openOptions.options },
  });
  if (getState().serial !== serial) useServed.setState({ version });
}

/** Opens it as it is saved now, on the same selection, and compares it with what was open. */
export async function reload(): Promise<void> {
  const { files, contents, selection, attribute, ruleSet, options, serial: former, document: was } = getState();
  const path = contents?.documents[contents.opened]?.path;
  await openServed({ selection, attribute, ruleSet, options }, path);
  const { client, document, serial, selection: shown, link } = getState();
  if (serial === former || !link.document || !client || !files) return;
  const before = { ...files, document: path };
  const followed = selection === undefined ? undefined : await client.ask("followed", before, selection).catch(report);
  if (getState().serial !== serial) return;
  useServed.setState({ reloaded: { serial, followed: followed ?? undefined } });
  if (followed?.target && followed.target !== shown && getState().selection === shown)
    select(followed.target, attribute);
  if (was?.abilities.comparison && document?.abilities.comparison) await compareWith(before);
}
