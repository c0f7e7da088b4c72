import type { JSX } from "react";
import { counted } from "../../lib/wording.ts";
import { Dialog } from "../parts/Dialog.tsx";
import { Segmented } from "../parts/Segmented.tsx";
import { BookFind } from "./BookFind.tsx";
import { BookFindings } from "./BookFindings.tsx";
import { BookStyles } from "./BookStyles.tsx";
import { type BookTab, chaptersOf, useBook, useContents } from "./state.ts";
import "./book.css";

const TABS: { value: BookTab; label: string; View(): JSX.Element }[] = [
  { value: "styles", label: "Styles and swatches", View: BookStyles },
  { value: "findings", label: "Findings", View: BookFindings },
  { value: "find", label: "Find", View: BookFind },
];

export function BookView(): JSX.Element {
  const tab = useBook((state) => state.tab);
  const { length } = chaptersOf(useContents());
  const View = TABS.find(({ value }) => value === tab)?.View ?? BookStyles;
  return (
    <Dialog
      title={`Book of ${counted(length, "document")}`}
      actions={
        <Segmented label="View" value={tab} choices={TABS} onChange={(value) => useBook.setState({ tab: value })} />
      }
      onClose={() => useBook.setState({ open: false })}
    >
      <div className="book">
        <View />
      </div>
    </Dialog>
  );
}
