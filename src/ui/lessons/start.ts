import { COURSE } from "../../lessons/course.ts";
import type { Files } from "../../worker/views.ts";
import { fetchOwn } from "../store/fetched.ts";
import { openFiles } from "../store/open.ts";
import { getState } from "../store/store.ts";
import { type Startable, useLessons } from "./state.ts";

const BUILT = import.meta.glob<string>("../../lessons/built/*", {
  eager: true,
  query: "?url&no-inline",
  import: "default",
});

export function startLesson(lesson: Startable): void {
  useLessons.setState({ listing: false, pending: undefined });
  if ("course" in lesson) {
    const { files, entries, link } = lesson.course;
    void openFiles(entries[lesson.index]?.name ?? files.name, files, { link, caseIndex: lesson.index });
    return;
  }
  const name = `${lesson.id}.case.zip`;
  const load = async (): Promise<Files> => {
    const blob = await (await fetchOwn(BUILT[`../../lessons/built/${name}`] as string)).blob();
    return { name, files: [{ path: name, blob }] };
  };
  void openFiles(name, load(), { link: { lesson: lesson.id } });
}

/** Asks first if that would lose a what-if of someone's own. */
export function requestLesson(lesson: Startable): void {
  const { edits, openCase } = getState();
  if (edits.length > 0 && !openCase?.lesson && edits !== openCase?.settings.edits)
    useLessons.setState({ listing: false, pending: lesson });
  else startLesson(lesson);
}

/** What follows the open lesson: in its course, or among the built-in ones. */
export function nextLesson(): { title: string; lesson: Startable } | undefined {
  const { openCase, link } = getState();
  const { course } = useLessons.getState();
  if (link.lesson !== undefined) {
    const lesson = COURSE[COURSE.findIndex(({ id }) => id === link.lesson) + 1];
    return lesson && { title: lesson.title, lesson };
  }
  if (!openCase || course?.files !== openCase.files) return undefined;
  const index = course.entries.findIndex(({ lesson, fault }, at) => at > openCase.index && lesson && !fault);
  const title = course.entries[index]?.lesson?.title;
  return title === undefined ? undefined : { title, lesson: { course, index } };
}
