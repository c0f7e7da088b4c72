import { Client } from "../../worker/client.ts";
import type { ContentsView, DocumentView, Files, LabelledEdit, Options, Target } from "../../worker/views.ts";
import { type Alert, alertOf, refusal } from "./failure.ts";
import { firstView } from "./first-view.ts";
import { type DocumentState, getState, NO_DOCUMENT, setState } from "./store.ts";

/** Where to open: what a link or the command line asks for. */
export interface OpenOptions {
  link?: Record<string, string>;
  ruleSet?: string;
  options?: Options;
  selection?: Target;
  attribute?: string;
  /** Which of several case files. By default the first that opens. */
  caseIndex?: number;
  /** The index of the document that a link means, among several. */
  chapter?: number;
  /** For another of the documents that are open: their list, and its what-if. */
  contents?: ContentsView;
  edits?: LabelledEdit[];
}

/** One file on its way in. Until it is read whole, the document before it is kept, to go back to. */
interface PendingOpen {
  client: Client;
  /** Set once the new document is on screen. */
  before?: DocumentState;
}

let pending: PendingOpen | undefined;
let spare: Client | undefined;
let serial = 0;

/** Starts a worker ahead of time, so that the next file does not wait for one. */
export function warmUp(): void {
  if (!spare || spare.dead) spare = new Client();
}

function documentState(): DocumentState {
  const { redact: _redact, opening: _opening, alert: _alert, notice: _notice, ...state } = getState();
  return state;
}

function cancelOpening(): void {
  if (!pending) return;
  const { client, before } = pending;
  pending = undefined;
  client.close();
  setState({ ...(before?.client?.dead ? NO_DOCUMENT : before), opening: undefined });
}

/** Frees the document before: Cancel can no longer bring it back. */
function commitOpening(): void {
  pending?.before?.client?.close();
  pending = undefined;
}

/** Back to the document before, if there still is one. */
export function cancelReading(): void {
  if (pending) cancelOpening();
  else closeDocument();
}

export function closeDocument(): void {
  cancelOpening();
  getState().client?.close();
  setState(NO_DOCUMENT);
}

/** A document has failed. That is worth saying only if it is on screen, or on its way there. */
function giveUp(client: Client, alert: Alert): void {
  client.close();
  if (pending?.client === client) cancelOpening();
  else if (getState().client === client) setState(NO_DOCUMENT);
  else return;
  setState({ alert });
}

async function show(current: PendingOpen, files: Files, openOptions: OpenOptions): Promise<void> {
  const { client } = current;
  const asked = { ruleSet: openOptions.ruleSet, options: openOptions.options };
  const {
    case: openCase,
    contents = openOptions.contents,
    ...taken
  } = await client.open({ ...files, preferred: openOptions.chapter ?? files.preferred }, asked, openOptions.caseIndex);
  // A host may answer any address with its own home page.
  if (openOptions.link?.case && !openCase) throw refusal("It is no case file. Check the link.");
  const edits = openOptions.edits ?? openCase?.settings.edits ?? [];
  const [document, selection] = await Promise.all([
    client.ask("configure", { ...taken, edits }, getState().redact),
    client.ask("start", openOptions.selection ?? openCase?.selection),
  ]);
  // With Redact on, the names in the options get their stand-ins.
  const held = { options: taken.options, edits, pinned: openCase?.pinned };
  const handles = (await client.ask("handles", held)) as Pick<DocumentState, "options" | "edits" | "pinned">;
  // A panel whose question fails never paints. The rest is read all the same, so that the progress bar ends.
  const painted = Promise.race([firstView(), client.firstFailure]);
  current.before = documentState();
  serial += 1;
  const { link = {}, attribute = openCase?.attribute } = openOptions;
  const reveal = selection === undefined ? undefined : { target: selection };
  setState({
    ...NO_DOCUMENT,
    client,
    document,
    serial,
    link,
    files,
    contents,
    findingsTab: edits.length > 0 ? "what-if" : NO_DOCUMENT.findingsTab,
    ruleSet: taken.ruleSet,
    ...handles,
    ...(openCase && {
      openCase: { ...openCase, settings: { ...openCase.settings, edits: handles.edits }, files },
      scope: openCase.rows ?? NO_DOCUMENT.scope,
    }),
    selection,
    attribute,
    reveal,
    opening: undefined,
  });
  await painted;
  if (getState().client === client) performance.mark("cascade:first-view");
  else if (pending?.before?.client !== client) return;

  const update = (view: DocumentView): void => {
    if (getState().client === client) setState({ document: view });
    else if (pending?.before?.client === client) pending.before.document = view;
  };
  update({ ...(await client.index(update)), indexed: true });
  if (pending === current) commitOpening();
  warmUp();
}

/** Drop, pick, paste, samples and links all come through here. Settles when the document is read, or refused. */
export async function openFiles(
  fileName: string,
  files: Files | Promise<Files>,
  openOptions: OpenOptions = {},
): Promise<void> {
  performance.mark("cascade:open");
  const name = getState().redact ? "the file" : fileName;
  const subject = getState().redact ? "The file" : fileName;
  // A book that is on screen counts as open even while it is still being read: a bad file must not lose it.
  if (pending?.before) commitOpening();
  else cancelOpening();
  warmUp();
  const current: PendingOpen = { client: spare as Client };
  spare = undefined;
  pending = current;
  current.client.onDeath = (error): void =>
    giveUp(
      current.client,
      error
        ? alertOf(error, `${subject} had to be closed.`)
        : `The worker that was reading ${name} stopped, perhaps for lack of memory. Open it again, or open another file.`,
    );
  setState({ opening: name, alert: undefined });
  try {
    await show(current, await files, openOptions);
  } catch (error) {
    giveUp(current.client, alertOf(error, `${subject} can’t be opened.`));
  }
}
