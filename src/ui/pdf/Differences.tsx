import type { JSX } from "react";
import { counted } from "../../lib/wording.ts";
import type { PdfSummary } from "../../worker/pdf/questions.ts";
import { Entry, quoted, Some } from "../findings/Entry.tsx";
import { showHits } from "../store/selection.ts";
import { useStore } from "../store/store.ts";
import { usePdfView } from "./state.ts";

const TAGS: Record<PdfSummary["differences"][number]["code"], string> = {
  "other-rules": "Other rules",
  "lost-value": "Value that lost",
  "substituted-font": "Substituted font",
  scaled: "Scaled",
  "other-version": "Other version",
};

let visits = 0;

function showNextOf(pages: number[]): void {
  usePdfView.setState({ wanted: { page: pages[visits++ % pages.length] ?? 0 } });
}

/** Where the PDF and the document part, by likely cause. */
export function Differences(): JSX.Element {
  const found = useStore((state) => state.pdfSummary);
  if (!found) return <p className="empty">Pairing the PDF with the document…</p>;
  const { summary, differences, rules, unpaired, pagesWithUnpaired } = found;
  const [ofDocument, ofPdf] = [found.characters - found.paired, found.pdfCharacters - found.pdfPaired];
  return (
    <ul>
      <li className="entry pdf-summary">{summary}</li>
      <Some items={differences} first={40} noun="difference" asListItem>
        {({ code, why, advice, attribute, label, reach }, index) => (
          <Entry
            key={index}
            tag={TAGS[code]}
            tone={code === "other-version" || code === "substituted-font" ? "warning" : "error"}
            title={why}
            detail={`${label}, on ${reach.summary}: ${quoted(reach)}. ${advice}`}
            onPick={() => showHits({ type: "difference", index }, `${label} differs in the PDF`, attribute)}
          />
        )}
      </Some>
      {ofDocument > 0 && (
        <Entry
          tag="Not paired"
          tone="default"
          title={`${counted(ofDocument, "character")} of the document could not be found in the PDF.`}
          detail={`They may be overset, converted to outlines, or changed since: ${quoted(unpaired)}`}
          onPick={() => showHits({ type: "difference", index: differences.length }, "Not paired with the PDF")}
        />
      )}
      {ofPdf > 0 && (
        <Entry
          tag="Not paired"
          tone="default"
          title={`${counted(ofPdf, "character")} of the PDF could not be found in the document.`}
          detail={`They are on ${counted(pagesWithUnpaired.length, "page")}, and may be page numbers, text in placed pictures, or changed since. Choose this again for the next page.`}
          onPick={() => showNextOf(pagesWithUnpaired)}
        />
      )}
      {rules.map(({ assumed, confirmed, contradicted }) => (
        <li key={assumed} className="entry pdf-summary">
          <b>
            The PDF {contradicted > 0 ? "contradicts" : "confirms"} an assumed rule on{" "}
            {counted(contradicted || confirmed, "character")}
            {contradicted > 0 && confirmed > 0 && `, and confirms it on ${counted(confirmed, "other")}`}.
          </b>
          {assumed}
        </li>
      ))}
    </ul>
  );
}
