import type { JSX } from "react";
import { COURSE, type CourseLesson } from "../../lessons/course.ts";
import { groupBy } from "../../lib/maps.ts";
import { counted } from "../../lib/wording.ts";
import { Dialog } from "../parts/Dialog.tsx";
import { useStore } from "../store/store.ts";
import { useProgress } from "./progress.ts";
import { requestLesson, startLesson } from "./start.ts";
import { useLessons } from "./state.ts";

export const PROGRAMS = { idml: "InDesign", docx: "Word", html: "HTML and CSS" };

function Entry({ lesson, done }: { lesson: CourseLesson; done: boolean }): JSX.Element {
  return (
    <button type="button" onClick={() => requestLesson(lesson)}>
      <b>
        {COURSE.indexOf(lesson) + 1}. {lesson.title}
      </b>
      {done && (
        <span className="tag" data-tone="rule">
          ✓ Done
        </span>
      )}
      <span className="muted">{lesson.summary}</span>
    </button>
  );
}

export function LessonList(): JSX.Element {
  const done = useProgress((progress) => progress.done);
  const ownDocument = useStore(({ document, link }) => (link.lesson === undefined ? document?.name : undefined));
  return (
    <Dialog title="Lessons" onClose={() => useLessons.setState({ listing: false })}>
      <div className="lesson-list">
        <p>
          Each takes two or three minutes: predict, try, see why. You have done{" "}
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
                  <Entry lesson={lesson} done={done.includes(lesson.id)} />
                </li>
              ))}
            </ul>
          </div>
        ))}
      </div>
    </Dialog>
  );
}

export function LossWarning({ lesson }: { lesson: CourseLesson }): JSX.Element {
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
          <a className="button primary" href={`#lesson=${lesson.id}`} target="_blank" rel="noopener" onClick={dismiss}>
            Keep it, and start in a new tab
          </a>
          <button type="button" className="button" onClick={() => startLesson(lesson)}>
            Discard it, and start here
          </button>
        </p>
      </div>
    </Dialog>
  );
}
