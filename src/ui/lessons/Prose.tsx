import { createElement, Fragment, type JSX, type ReactNode } from "react";
import { type Phrase, phrasesOf } from "../../lessons/prose.ts";
import { GLOSSARY, Term, type TermName } from "../parts/Term.tsx";

function nodeOf({ kind, text, term = "" }: Phrase): ReactNode {
  // A trainer's braces may be those of a CSS rule.
  if (kind === "term" && !Object.hasOwn(GLOSSARY, term)) return `{${term === text ? term : `${term}|${text}`}}`;
  if (kind === "term") return <Term name={term as TermName}>{text}</Term>;
  if (kind === "code") return <code>{text}</code>;
  return kind === "bold" ? <b>{text}</b> : text;
}

export function Prose({ text }: { text: string }): JSX.Element {
  return createElement(Fragment, null, ...phrasesOf(text).map(nodeOf));
}

export function Paragraphs({ texts }: { texts: string[] }): JSX.Element {
  return createElement(
    Fragment,
    null,
    ...texts.map((text) => createElement("p", { dir: "auto" }, <Prose text={text} />)),
  );
}
