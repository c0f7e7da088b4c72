import { type JSX, type ReactNode, useEffect } from "react";
import { counted } from "../../lib/wording.ts";
import type { ContentsView } from "../../worker/views.ts";
import { lazyView } from "../parts/lazy-view.tsx";
import { Popover } from "../parts/Popover.tsx";
import { useDocument, useStore } from "../store/store.ts";
import { attachOwnPdf, openChapter } from "./chapters.ts";
import { chaptersOf, useBook, useContents, useNames } from "./state.ts";
import "./documents.css";

const BookView = lazyView(async () => (await import("./BookView.tsx")).BookView);

const MOST_UNREAD = 20;
const showBook = (): void => useBook.setState({ open: true });

function Choices({ title, documents }: { title: string; documents: ContentsView["documents"] }): JSX.Element | null {
  const contents = useContents();
  const nameOf = useNames();
  const left = useBook((state) => state.left);
  const edits = useStore((state) => state.edits);
  if (documents.length === 0) return null;
  return (
    <>
      <span className="menu-heading">{title}</span>
      {documents.map((each) => {
        const { path, pdf } = each;
        const isOpen = each === contents.documents[contents.opened];
        const tried = (isOpen ? edits : left.get(path)?.edits)?.length;
        return (
          <button
            key={path}
            type="button"
            className="menu-item document-choice"
            aria-current={isOpen}
            data-closes
            onClick={() => openChapter(path)}
          >
            <bdi className="grow clip">{nameOf(path)}</bdi>
            {Boolean(tried) && (
              <span className="tag" data-tone="warning">
                What-if
              </span>
            )}
            {pdf && (
              <span className="tag" data-tone="default">
                PDF
              </span>
            )}
          </button>
        );
      })}
    </>
  );
}

function Unread({ title, files }: { title: string; files: ContentsView["passedOver"] }): JSX.Element | null {
  const nameOf = useNames();
  const redact = useStore((state) => state.redact);
  if (files.length === 0) return null;
  return (
    <>
      <span className="menu-heading">{title}</span>
      {files.slice(0, MOST_UNREAD).map(({ path, reason }) => (
        <span key={path} className="menu-item unread-file">
          <bdi>{nameOf(path)}</bdi>
          {!redact && <small>{reason}</small>}
        </span>
      ))}
      {files.length > MOST_UNREAD && (
        <span className="menu-item muted">{counted(files.length - MOST_UNREAD, "more file")}</span>
      )}
    </>
  );
}

/** The document's name as a menu of all that was opened with it. */
export function Documents({ counts }: { counts: ReactNode }): JSX.Element {
  const contents = useContents();
  const nameOf = useNames();
  const { indexed } = useDocument();
  const serial = useStore((state) => state.serial);
  const open = useBook((state) => state.open);
  const { documents, opened, unreadable, passedOver } = contents;
  const chapters = chaptersOf(contents);
  const { path = "", pdf, secondary } = documents[opened] ?? {};
  const isBook = chapters.length > 1;

  useEffect(() => {
    if (pdf !== undefined && indexed) void attachOwnPdf(pdf);
  }, [pdf, indexed, serial]);

  return (
    <div className="documents">
      <Popover
        className="button document-menu"
        label={`${nameOf(path)}, and what was opened with it`}
        button={
          <>
            <bdi className="clip">{nameOf(path)}</bdi> ▾
          </>
        }
      >
        {documents.length > 1 && (
          <button type="button" className="menu-item" aria-haspopup="dialog" data-closes onClick={showBook}>
            Book view…
            <small>Styles and swatches against documents; findings and Find in all of them.</small>
          </button>
        )}
        <Unread title="Can’t be read" files={unreadable} />
        <Choices title={isBook ? counted(chapters.length, "document") : "Main document"} documents={chapters} />
        <Choices title="Linked or placed" documents={documents.filter((each) => each.secondary)} />
        <Unread title="Passed over" files={passedOver} />
      </Popover>
      {unreadable.length > 0 && (
        <span className="tag" data-tone="error" title="The menu of documents says which, and why">
          {unreadable.length} unreadable
        </span>
      )}
      {isBook ? (
        <button type="button" className="link clip" aria-haspopup="dialog" title="Book view" onClick={showBook}>
          {secondary ? `${chapters.length}` : `${opened + 1} of ${chapters.length}`} in the book
        </button>
      ) : (
        <span className="muted clip">{counts}</span>
      )}
      {open && <BookView />}
    </div>
  );
}
