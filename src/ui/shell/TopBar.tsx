import { type JSX, useState } from "react";
import { version } from "../../../package.json";
import type { DocumentView } from "../../worker/views.ts";
import { LessonsButton } from "../lessons/entry.tsx";
import { Popover } from "../parts/Popover.tsx";
import { Segmented } from "../parts/Segmented.tsx";
import { closeDocument } from "../store/open.ts";
import { usePreferences } from "../store/preferences.ts";
import { compareWith } from "../store/settings.ts";
import { useStore } from "../store/store.ts";
import type { Theme } from "../store/stored-preferences.ts";
import { pick } from "./intake.ts";
import { loadDocumentViews, useDocumentViews } from "./load-views.ts";

const THEMES: { value: Theme; label: string }[] = [
  { value: "system", label: "System" },
  { value: "light", label: "Light" },
  { value: "dark", label: "Dark" },
];

function MoreMenu({ document }: { document: DocumentView | undefined }): JSX.Element {
  const theme = usePreferences((preferences) => preferences.theme);
  const [helping, setHelping] = useState(false);
  const views = useDocumentViews();
  const showHelp = (): void => {
    loadDocumentViews();
    setHelping(true);
  };
  return (
    <>
      <Popover button="⋯" label="More">
        <button type="button" className="menu-item" data-closes onClick={() => pick({ folder: true })}>
          Open a folder…
        </button>
        {document?.abilities.comparison && (
          <button type="button" className="menu-item" data-closes onClick={() => pick({ receive: compareWith })}>
            Compare with an older version…
          </button>
        )}
        {document && (
          <button type="button" className="menu-item" data-closes onClick={closeDocument}>
            Close the document
          </button>
        )}
        <button type="button" className="menu-item" data-closes onClick={showHelp}>
          Keys and terms
        </button>
        <span className="menu-heading">Theme</span>
        <Segmented
          label="Theme"
          value={theme}
          choices={THEMES}
          onChange={(chosen) => usePreferences.setState({ theme: chosen })}
        />
        <span className="menu-heading">Cascade Explorer {version}</span>
      </Popover>
      {helping && views && <views.Help onClose={() => setHelping(false)} />}
    </>
  );
}

export function TopBar(): JSX.Element {
  const document = useStore((state) => state.document);
  const views = useDocumentViews();
  const serial = useStore((state) => state.serial);
  // The search box may hold the document's words, so Redact clears it.
  const redact = useStore((state) => state.redact);
  return (
    <div className="top-bar">
      <title>{document ? `${document.name} · Cascade Explorer` : "Cascade Explorer"}</title>
      <h1>Cascade Explorer</h1>
      <div className="document-name">{document && views && <views.DocumentName />}</div>
      {document && views && <views.Search key={`${serial} ${redact}`} />}
      {document && views && <views.RuleSetSwitch />}
      <LessonsButton>Lessons</LessonsButton>
      <button type="button" className="button" onClick={() => pick()}>
        Open…
      </button>
      {document && views && <views.ExportButtons />}
      <MoreMenu document={document} />
    </div>
  );
}
