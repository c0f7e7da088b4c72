import { type JSX, useState } from "react";
import { version } from "../../../package.json";
import { counted } from "../../lib/wording.ts";
import type { DocumentView } from "../../worker/views.ts";
import { ExportButtons } from "../export/ExportButtons.tsx";
import { LessonsButton } from "../lessons/entry.tsx";
import { Popover } from "../parts/Popover.tsx";
import { Segmented } from "../parts/Segmented.tsx";
import { Term } from "../parts/Term.tsx";
import { Search } from "../search/Search.tsx";
import { closeDocument } from "../store/open.ts";
import { type Theme, usePreferences } from "../store/preferences.ts";
import { compareWith } from "../store/settings.ts";
import { useStore } from "../store/store.ts";
import { RuleSetSwitch } from "./Controls.tsx";
import { Help } from "./Help.tsx";
import { pick } from "./intake.ts";

const THEMES: { value: Theme; label: string }[] = [
  { value: "system", label: "System" },
  { value: "light", label: "Light" },
  { value: "dark", label: "Dark" },
];

function MoreMenu({ document }: { document: DocumentView | undefined }): JSX.Element {
  const theme = usePreferences((preferences) => preferences.theme);
  const [helping, setHelping] = useState(false);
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
        <button type="button" className="menu-item" data-closes onClick={() => setHelping(true)}>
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
      {helping && <Help onClose={() => setHelping(false)} />}
    </>
  );
}

export function TopBar(): JSX.Element {
  const document = useStore((state) => state.document);
  const serial = useStore((state) => state.serial);
  // The search box may hold the document's words, so Redact clears it.
  const redact = useStore((state) => state.redact);
  return (
    <div className="top-bar">
      <title>{document ? `${document.name} · Cascade Explorer` : "Cascade Explorer"}</title>
      <h1>Cascade Explorer</h1>
      <p className="document-name clip">
        {document && (
          <>
            <bdi>{document.name}</bdi>
            <span className="muted">
              {" · "}
              {counted(document.styles, document.abilities.namedStyles ? "style" : "source")}
              {" · "}
              <Term name="run">{counted(document.runs, "run")}</Term>
            </span>
          </>
        )}
      </p>
      {document && <Search key={`${serial} ${redact}`} />}
      {document && <RuleSetSwitch />}
      <LessonsButton>Lessons</LessonsButton>
      <button type="button" className="button" onClick={() => pick()}>
        Open…
      </button>
      {document && <ExportButtons />}
      <MoreMenu document={document} />
    </div>
  );
}
