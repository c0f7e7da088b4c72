import { version } from "../../../package.json";
import { counted } from "../../lib/wording.ts";
import type { FindingView, Provenance, RowView } from "../../worker/views.ts";
import { reachSentence } from "../findings/Reach.tsx";
import { chosenRow, linkedNames, rowsInScope } from "../provenance/table-shape.ts";
import { refusal } from "../store/failure.ts";
import { extraRows, getState } from "../store/store.ts";
import { useExportChoices } from "./choices.ts";
import { type Compared, withOlder, withPinned } from "./comparisons.ts";
import { declarationLine, placeLine, type SourceLine } from "./sources.ts";

/** A clean-up makes dozens, and has a list of its own. */
const MOST_CHANGES = 8;

/** What every export says of where it comes from. */
export interface ExportOrigin {
  file: string;
  /** The document that it is being compared with. */
  olderFile?: string;
  /** The rule set, options in force and the product's version. */
  facts: string[];
  /** Sentences that a reader must not miss: it shows a what-if, it is redacted. */
  cautions: string[];
}

/** The selection as the provenance panel shows it. */
export interface Report extends ExportOrigin {
  provenance: Provenance;
  rows: RowView[];
  row: RowView | undefined;
  /** Faults in the selection's own chains. */
  findings: FindingView[];
  causes: { label: string; sentences: string }[];
  /** The comparison with the pinned place. It stands in place of the rows. */
  pinned?: Compared;
  /** The comparison with the older document. */
  older?: Compared;
  sources: SourceLine[];
}

export async function currentOrigin(): Promise<ExportOrigin> {
  const { client, document, edits, options, redact, reach, comparisons } = getState();
  const rules = document?.ruleSets.find(({ id }) => id === document.ruleSet)?.label;
  const chosen = (document?.controls ?? [])
    .filter(({ id }) => options[id] !== undefined)
    .map(
      (control) =>
        `${control.label}: ${control.type === "choice" ? control.value : control.type === "file" ? "added" : `${control.off.length} off`}`,
    );
  const tried = (await client?.ask("describeEdits", edits)) ?? [];
  const more = tried.length - MOST_CHANGES;
  const named = more > 0 ? [...tried.slice(0, MOST_CHANGES), `and ${counted(more, "more change")}`] : tried;
  const cautions = [
    tried.length > 0 &&
      `What if, not the file as it is: ${named.join("; ")}. ${reach ? reachSentence(reach) : ""}`.trim(),
    redact &&
      "Redacted: the text and the names of files, pages and conditions are replaced. Style names, values and patterns are not.",
  ];
  return {
    file: document?.name ?? "",
    olderFile: comparisons > 0 ? (await client?.ask("diff"))?.olderName : undefined,
    facts: [`${rules} rules`, ...chosen, `Cascade Explorer ${version}`],
    cautions: cautions.filter((each) => each !== false),
  };
}

/** The used values of the rows but the selected one, whose causes are in the sentence at the top. */
function causesOf(rows: RowView[], selected: RowView | undefined): Report["causes"] {
  return rows
    .filter((row) => row.used && row !== selected)
    .map(({ label, used, why, background }) => ({
      label,
      // A routine cause follows the cascade's sentence, which the table already tells.
      sentences: (used?.routine && background.length > 0 ? background : [why]).join(" "),
    }));
}

function faultsAt({ target, columns, rows }: Provenance, findings: FindingView[]): FindingView[] {
  const styles = new Set(columns.map(({ style }) => style));
  const withInactive = new Set(
    rows.filter(({ cells }) => cells.some(({ state }) => state === "inactive")).map(({ name }) => name),
  );
  const concerns = ({ subjects, attribute }: FindingView): boolean =>
    subjects.some((id) => styles.has(id)) && (attribute === undefined || withInactive.has(attribute));
  return findings.filter((finding) => finding.severity !== "info" && (finding.target === target || concerns(finding)));
}

export async function currentReport(): Promise<Report> {
  const { client, selection, attribute, scope, pinned: pinnedTarget, findings = [] } = getState();
  const { onlySelectedRow } = useExportChoices.getState();
  // Asked afresh, so that a click right after the redact switch can't export the text.
  const provenance = selection && (await client?.ask("provenance", selection, extraRows(getState())));
  if (!client || !provenance) throw refusal("Nothing is selected. Select some text or a style.");
  const { target, columns } = provenance;
  const origin = await currentOrigin();
  const row = chosenRow(provenance, attribute);
  const rows =
    onlySelectedRow && row ? [row] : rowsInScope(provenance, scope, scope === "overrides" ? attribute : row?.name);

  const pinned =
    pinnedTarget && pinnedTarget !== target ? await withPinned(client, pinnedTarget, provenance) : undefined;
  const older = pinned
    ? undefined
    : await withOlder(client, origin.file, provenance, onlySelectedRow ? row?.name : undefined);
  const compared = older?.pairs.map(([{ name }]) => name) ?? [];
  const explained = pinned ? [] : [row?.name, ...linkedNames(row)].filter((name) => !compared.includes(name ?? ""));
  return {
    ...origin,
    provenance,
    rows,
    row,
    causes: causesOf(rows, row),
    findings: faultsAt(provenance, findings),
    pinned,
    older,
    sources: [
      placeLine("Place", target, await client.ask("placeInFile", target)),
      ...explained
        .flatMap((name) => provenance.rows.find((each) => each.name === name) ?? [])
        .map((each) => declarationLine(each, columns)),
      ...((pinned ?? older)?.sources ?? []),
    ],
  };
}
