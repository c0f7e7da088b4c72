import { openHosted } from "../cases/hosted.ts";
import { openLessons } from "../lessons/entry.tsx";
import { openSample } from "./fetched.ts";
import type { OpenOptions } from "./open.ts";
import { select } from "./selection.ts";
import { configure, withCurrentHandles } from "./settings.ts";
import { getState, report, type State, useStore } from "./store.ts";

const OPTION = "option.";
/** Browsers limit how often the address may change. */
const WRITE_DELAY_MS = 120;

/** A link to a place in someone's own file waits until that file is dropped. */
let awaited: OpenOptions | undefined;

export function takeAwaitedOptions(): OpenOptions {
  const openOptions = awaited ?? {};
  awaited = undefined;
  return openOptions;
}

function openOptionsOf(parameters: URLSearchParams): OpenOptions {
  const options = [...parameters]
    .filter(([key]) => key.startsWith(OPTION))
    .map(([key, value]) => [key.slice(OPTION.length), value]);
  return {
    selection: parameters.get("at") ?? undefined,
    attribute: parameters.get("attribute") ?? undefined,
    chapter: parameters.has("chapter") ? Number(parameters.get("chapter")) - 1 : undefined,
    ruleSet: parameters.get("rules") ?? undefined,
    options: Object.fromEntries(options),
  };
}

function hashOf({ link, document, contents, options, selection, attribute, redact }: State): string {
  const parameters = new URLSearchParams(link);
  // A hosted case is named by its file.
  if (redact) parameters.delete("case");
  if (contents && contents.documents.length > 1) parameters.set("chapter", String(contents.opened + 1));
  if (selection) parameters.set("at", selection);
  if (attribute) parameters.set("attribute", attribute);
  if (document && document.ruleSet !== document.defaultRuleSet) parameters.set("rules", document.ruleSet);
  for (const { id, type } of document?.controls ?? [])
    if (type !== "file" && options[id] !== undefined) parameters.set(OPTION + id, options[id]);
  if (options.units) parameters.set(`${OPTION}units`, options.units);
  return parameters.size > 0 ? `#${parameters}` : "";
}

async function readAddress(address: string): Promise<void> {
  const parameters = new URLSearchParams(new URL(address).hash.slice(1));
  const openOptions = openOptionsOf(parameters);
  const { client, link, document, options } = getState();
  const sample = parameters.get("sample");
  if (sample && sample !== link.sample) return openSample(sample, openOptions);
  const hosted = parameters.get("case");
  if (hosted && hosted !== link.case) {
    // It may be refused, so the address stays with what is open.
    if (document) history.replaceState(null, "", location.pathname + location.search + hashOf(getState()));
    return openHosted(hosted, openOptions);
  }
  const lesson = parameters.get("lesson");
  if (lesson && lesson !== link.lesson) {
    // The lesson may be declined, or not exist, so the address stays with what is open.
    if (document) history.replaceState(null, "", location.pathname + location.search + hashOf(getState()));
    return openLessons(lesson);
  }
  if (parameters.has("document") && !link.document)
    return (await import("../reload/served.ts")).openServed(openOptions);
  if (!client || !document) {
    awaited = openOptions;
    return;
  }
  // The link may have been made with Redact the other way.
  const wanted = await withCurrentHandles(client, openOptions);
  await configure({ ruleSet: wanted.ruleSet ?? document.defaultRuleSet, options: { ...options, ...wanted.options } });
  if (wanted.selection) select(wanted.selection, wanted.attribute);
}

/** Keeps the selection in the URL's hash, and follows a hash that is typed or pasted. */
export function followAddress(): void {
  const read = (address: string): void => void readAddress(address).catch(report);
  read(location.href);
  // A delayed write may have replaced the address by the time that the event comes.
  addEventListener("hashchange", ({ newURL }) => read(newURL));
  let written = "";
  let timer: ReturnType<typeof setTimeout> | undefined;
  useStore.subscribe((state) => {
    const hash = hashOf(state);
    if (hash === written) return;
    written = hash;
    clearTimeout(timer);
    timer = setTimeout(
      () => history.replaceState(null, "", location.pathname + location.search + hash),
      WRITE_DELAY_MS,
    );
  });
}
