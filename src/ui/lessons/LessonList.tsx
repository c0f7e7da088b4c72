import type { JSX } from "react";
import { COURSE } from "../../lessons/course.ts";
import { groupBy } from "../../lib/maps.ts";
import { counted } from "../../lib/wording.ts";
import { Dialog } from "../parts/Dialog.tsx";
import { getState, useStore } from "../store/store.ts";
import { useProgress } from "./progress.ts";
import { requestLesson, startLesson } from "./start.ts";
import { type Course, type Startable, useLessons } from "./state.ts";

export const PROGRAMS = { idml: "InDesign", docx: "Word", html: "HTML and CSS" };

interface EntryProps {
  id: string | undefined;
  title: string;
  summary: string | undefined;
  /** Undefined if it can't be opened. */
  lesson: Startable | undefined;
}

function Entry({ id = "", title, summary, lesson }: EntryProps): JSX.Element {
  const done = useProgress((progress) => progress.done.includes(id));
  const step = useProgress((progress) => progress.steps.get(id));
  return (
    <button type="button" disabled={!lesson} onClick={() => lesson && requestLesson(lesson)}>
      <b>{title}</b>
      {(done || step !== undefined) && (
        <span className="tag" data-tone={done ? "rule" : "style"}>
          {done ? "✓ Done" : `At step ${(step ?? 0) + 1}`}
        </span>
      )}
      <span className="muted">{summary}</span>
    </button>
  );
}

function CourseEntries({ course }: { course: Course }): JSX.Element {
  const done = useProgress((progress) => progress.done);
  const redact = useStore((state) => state.redact);
  const ids = course.entries.flatMap(({ lesson }) => lesson?.id ?? []);
  const progress = `${ids.filter((id) => done.includes(id)).length} of ${ids.length} done`;
  return (
    <section aria-label="Your course">
      <h3>{ids.length > 0 ? `Your course: ${progress}` : "Your case files"}</h3>
      <ul>
        {course.entries.map(({ name, lesson, fault }, index) => (
          <li key={index}>
            <Entry
              id={lesson?.id}
              title={`${index + 1}. ${redact ? "Hidden by Redact" : (lesson?.title ?? name)}`}
              summary={redact ? undefined : (fault ?? (lesson ? lesson.summary : "A case with no lesson."))}
              lesson={fault === undefined ? { course, index } : undefined}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}

function MakerEntry(): JSX.Element {
  const isOpen = useStore((state) => state.document !== undefined);
  const editing = useStore(({ openCase, link }) => openCase?.lesson !== undefined && link.lesson === undefined);
  const make = (): void => useLessons.setState({ listing: false, making: getState().serial });
  return (
    <p className="lesson-list-foot">
      <button type="button" className="button" disabled={!isOpen} onClick={make}>
        {editing ? "Edit this lesson" : "Make a lesson"}
      </button>
      <span className="muted">
        {isOpen
          ? "Teach from the open document, with no code."
          : "Open a document or a sample first, and teach from it."}{" "}
        To take a trainer’s lessons, drop their files on the page.
      </span>
    </p>
  );
}

export function LessonList(): JSX.Element {
  const done = useProgress((progress) => progress.done);
  const course = useLessons((state) => state.course);
  const ownDocument = useStore(({ document, openCase }) => (openCase?.lesson ? undefined : document?.name));
  return (
    <Dialog title="Lessons" onClose={() => useLessons.setState({ listing: false })}>
      <div className="lesson-list">
        {course && <CourseEntries course={course} />}
        <p>
          Each {course && "built-in lesson "}takes two or three minutes: predict, try, see why. You have done{" "}
          {COURSE.filter(({ id }) => done.includes(id)).length} of {COURSE.length}.
          {ownDocument !== undefined && (
            <>
              {" "}
              A lesson opens its own document in place of <bdi>{ownDocument}</bdi>.
            </>
          )}
        </p>
        {[...groupBy(COURSE, ({ document }) => PROGRAMS[document.format])].map(([program, lessons]) => (
          <div key={program}>
            <h3>{program}</h3>
            <ul>
              {lessons.map((lesson) => (
                <li key={lesson.id}>
                  <Entry
                    id={lesson.id}
                    title={`${COURSE.indexOf(lesson) + 1}. ${lesson.title}`}
                    summary={lesson.summary}
                    lesson={lesson}
                  />
                </li>
              ))}
            </ul>
          </div>
        ))}
      </div>
      <MakerEntry />
    </Dialog>
  );
}

export function LossWarning({ lesson }: { lesson: Startable }): JSX.Element {
  const name = useStore((state) => state.document?.name);
  const edits = useStore((state) => state.edits.length);
  const dismiss = (): void => useLessons.setState({ pending: undefined });
  return (
    <Dialog title="Keep your what-if?" onClose={dismiss}>
      <div className="lesson-list">
        <p>
          You are trying {counted(edits, "change")} on <bdi>{name}</bdi>. A lesson opens its own document, so your
          what-if would be lost.
        </p>
        <p className="lesson-actions">
          {"id" in lesson && (
            <a
              className="button primary"
              href={`#lesson=${lesson.id}`}
              target="_blank"
              rel="noopener"
              onClick={dismiss}
            >
              Keep it, and start in a new tab
            </a>
          )}
          <button type="button" className="button" onClick={() => startLesson(lesson)}>
            Discard it, and start here
          </button>
        </p>
      </div>
    </Dialog>
  );
}
