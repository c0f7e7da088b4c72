import type { JSX } from "react";
import { LessonsButton } from "../lessons/entry.tsx";
import { openSample } from "../store/fetched.ts";
import { pick } from "./intake.ts";

const SAMPLES = [
  {
    file: "spring-catalogue.idml",
    program: "InDesign",
    title: "Spring catalogue",
    about: "Overrides, nested and GREP styles, a table and frames.",
  },
  {
    file: "broken-styles.idml",
    program: "InDesign",
    title: "Broken styles",
    about: "A cycle, a missing parent and a chain too long.",
  },
  {
    file: "manuscript.docx",
    program: "Word",
    title: "Manuscript",
    about: "Bold that cancels out, lists, a banded table and a theme.",
  },
  {
    file: "garden-page.zip",
    program: "HTML and CSS",
    title: "Garden page",
    about: "Imports, layers, specificity and inheritance.",
  },
];

export function StartScreen(): JSX.Element {
  return (
    <main className="start">
      <div className="drop-zone">
        <h2>Why does this text look like this?</h2>
        <p>
          Drop a document anywhere on this page, or paste one. You will see every style that has a say in each word,
          which one won, and what it beat.
        </p>
        <p className="start-actions">
          <button type="button" className="button primary" onClick={() => pick()}>
            Choose a file…
          </button>
          <button type="button" className="button" onClick={() => pick({ folder: true })}>
            Choose a folder…
          </button>
        </p>
        <p className="muted">InDesign (IDML, ICML, IDMS) · Word (DOCX) · HTML with its CSS · EPUB</p>
        <p>
          <b>Your files never leave this computer.</b> Nothing is uploaded.
        </p>
      </div>
      <h2>Or open a sample</h2>
      <ul className="cards">
        {SAMPLES.map(({ file, program, title, about }) => (
          <li key={file}>
            <button type="button" onClick={() => openSample(file)}>
              <small>{program}</small>
              <b>{title}</b>
              <span className="muted">{about}</span>
            </button>
          </li>
        ))}
      </ul>
      <h2>Or learn how styles work</h2>
      <p className="control">
        <LessonsButton>Take a lesson</LessonsButton>
        <span className="muted">Two or three minutes each, on InDesign, Word and CSS.</span>
      </p>
    </main>
  );
}
