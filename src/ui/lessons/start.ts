import type { CourseLesson } from "../../lessons/course.ts";
import type { Files } from "../../worker/views.ts";
import { fetchOwn } from "../store/fetched.ts";
import { openFiles } from "../store/open.ts";
import { getState } from "../store/store.ts";
import { useLessons } from "./state.ts";

const DOCUMENTS = import.meta.glob<string>("../../lessons/built/*", {
  eager: true,
  query: "?url&no-inline",
  import: "default",
});

export function startLesson({ id, document }: CourseLesson): void {
  const name = `lesson.${document.format}`;
  const url = DOCUMENTS[`../../lessons/built/${id}.${document.format}`] as string;
  const load = async (): Promise<Files> => {
    const blob = await (await fetchOwn(url)).blob();
    return { name, files: [{ path: name, blob }] };
  };
  useLessons.setState({ listing: false, pending: undefined });
  void openFiles(name, load(), { link: { lesson: id } });
}

/** Asks first if that would lose a what-if of someone's own. */
export function requestLesson(lesson: CourseLesson): void {
  const { edits, link } = getState();
  if (edits.length > 0 && link.lesson === undefined) useLessons.setState({ listing: false, pending: lesson });
  else startLesson(lesson);
}
