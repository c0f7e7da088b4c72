import { type JSX, useEffect } from "react";
import { COURSE } from "../../lessons/course.ts";
import { lazyView } from "../parts/lazy-view.tsx";
import { closeDocument } from "../store/open.ts";
import { getState, type OpenCase, setState, useStore } from "../store/store.ts";
import { LessonCard } from "./LessonCard.tsx";
import { LessonList, LossWarning, PROGRAMS } from "./LessonList.tsx";
import { requestLesson } from "./start.ts";
import { useLessons } from "./state.ts";
import "./lessons.css";

const Maker = lazyView(async () => (await import("./maker/Maker.tsx")).Maker);

function captionOf({ course, index }: OpenCase, builtIn: number): string {
  const lesson = COURSE[builtIn];
  if (lesson) return `Lesson ${builtIn + 1} · ${PROGRAMS[lesson.document.format]}`;
  return course.length > 1 ? `Lesson ${index + 1} of ${course.length}` : "Lesson";
}

/** Several cases are listed as they arrive. */
function rememberCourse({ files, course: entries, lesson }: OpenCase): void {
  const { link } = getState();
  if (link.lesson !== undefined || (entries.length === 1 && !lesson)) return;
  if (useLessons.getState().course?.files !== files)
    useLessons.setState({ course: { files, entries, link }, listing: entries.length > 1 });
}

export function Lessons(): JSX.Element {
  const { listing, pending, making } = useLessons();
  const openCase = useStore((state) => state.openCase);
  const builtIn = useStore(({ link }) => COURSE.findIndex(({ id }) => id === link.lesson));
  const serial = useStore((state) => state.serial);
  useEffect(() => openCase && rememberCourse(openCase), [openCase]);
  return (
    <>
      {making === serial && <Maker key={serial} />}
      {making !== serial && openCase?.lesson && (
        <LessonCard
          key={serial}
          lesson={openCase.lesson}
          settings={openCase.settings}
          caption={captionOf(openCase, builtIn)}
          use={builtIn < 0 ? "trainer’s" : "built-in"}
          onLeave={closeDocument}
        />
      )}
      {listing && <LessonList />}
      {pending && <LossWarning lesson={pending} />}
    </>
  );
}

export function enter(id: string | undefined): void {
  const lesson = COURSE.find((each) => each.id === id);
  useLessons.setState({ listing: id === undefined });
  if (lesson) requestLesson(lesson);
  else if (id !== undefined)
    setState({ alert: `There is no lesson called “${id}”. The Lessons button lists them all.` });
}
