import { version } from "../../../package.json";
import type { FindingView, Provenance, RowView } from "../../worker/views.ts";
import { reachSentence } from "../findings/Reach.tsx";
import { chosenRow, rowsInScope } from "../provenance/table-shape.ts";
import { refusal } from "../store/failure.ts";
import { extraRows, getState } from "../store/store.ts";

/** What every export says of where it comes from. */
export interface Stamp {
  file: string;
  /** The rule set, options in force and the product's version. */
  facts: string[];
  /** Sentences that a reader must not miss: it shows a what-if, it is redacted. */
  cautions: string[];
}

/** The selection as the provenance panel shows it. */
export interface Report extends Stamp {
  provenance: Provenance;
  rows: RowView[];
  row: RowView | undefined;
  /** Faults in the selection's own chains. */
  findings: FindingView[];
  comparison?: { pinned: Provenance; pairs: [RowView, RowView][] };
}

export async function stampNow(): Promise<Stamp> {
  const { client, document, edits, options, redact, reach } = getState();
  const rules = document?.ruleSets.find(({ id }) => id === document.ruleSet)?.label;
  const chosen = (document?.controls ?? [])
    .filter(({ id }) => options[id] !== undefined)
    .map(
      (control) =>
        `${control.label}: ${control.type === "choice" ? control.value : control.type === "file" ? "added" : `${control.off.length} off`}`,
    );
  const tried = (await client?.ask("describeEdits", edits)) ?? [];
  const cautions = [
    tried.length > 0 &&
      `What if, not the file as it is: ${tried.join("; ")}. ${reach ? reachSentence(reach) : ""}`.trim(),
    redact &&
      "Redacted: the text and the names of files, pages and conditions are replaced. Style names, values and patterns are not.",
  ];
  return {
    file: document?.name ?? "",
    facts: [`${rules} rules`, ...chosen, `Cascade Explorer ${version}`],
    cautions: cautions.filter((each) => each !== false),
  };
}

export async function reportNow(): Promise<Report> {
  const { client, selection, attribute, scope, pinned, findings = [] } = getState();
  // Asked afresh, so that a click right after the redact switch can't export the text.
  const provenance = selection && (await client?.ask("provenance", selection, extraRows(getState())));
  if (!client || !provenance) throw refusal("There is nothing to export yet. Select some text or a style.");
  const other = pinned && pinned !== provenance.target ? await client.ask("provenance", pinned) : undefined;
  const styles = new Set(provenance.columns.map(({ style }) => style));
  const idle = new Set(
    provenance.rows.filter(({ cells }) => cells.some(({ state }) => state === "inactive")).map(({ name }) => name),
  );
  const concerns = ({ subjects, attribute: name }: FindingView): boolean =>
    subjects.some((id) => styles.has(id)) && (name === undefined || idle.has(name));
  return {
    ...(await stampNow()),
    provenance,
    rows: rowsInScope(provenance, scope, attribute),
    row: chosenRow(provenance, attribute),
    findings: findings.filter(
      (finding) => finding.severity !== "info" && (finding.target === provenance.target || concerns(finding)),
    ),
    comparison: other && { pinned: other, pairs: await client.ask("compare", other.target, provenance.target) },
  };
}
