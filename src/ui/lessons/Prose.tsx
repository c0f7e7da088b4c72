import { createElement, Fragment, type JSX, type ReactNode } from "react";
import { type Phrase, phrasesOf } from "../../lessons/prose.ts";
import { Term, type TermName } from "../parts/Term.tsx";

function nodeOf({ kind, text, term }: Phrase): ReactNode {
  if (kind === "term") return <Term name={term as TermName}>{text}</Term>;
  if (kind === "code") return <code>{text}</code>;
  return kind === "bold" ? <b>{text}</b> : text;
}

export function Prose({ text }: { text: string }): JSX.Element {
  return createElement(Fragment, null, ...phrasesOf(text).map(nodeOf));
}

export function Paragraphs({ texts }: { texts: string[] }): JSX.Element {
  return (
    <>
      {texts.map((text) => (
        <p key={text}>
          <Prose text={text} />
        </p>
      ))}
    </>
  );
}
