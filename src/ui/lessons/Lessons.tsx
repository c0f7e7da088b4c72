import type { JSX } from "react";
import { COURSE } from "../../lessons/course.ts";
import { setState, useStore } from "../store/store.ts";
import { LessonCard } from "./LessonCard.tsx";
import { LessonList, LossWarning } from "./LessonList.tsx";
import { requestLesson } from "./start.ts";
import { useLessons } from "./state.ts";
import "./lessons.css";

function Lessons(): JSX.Element {
  const { listing, pending } = useLessons();
  const lesson = useStore(({ link }) => COURSE.find(({ id }) => id === link.lesson));
  const serial = useStore((state) => state.serial);
  return (
    <>
      {lesson && <LessonCard key={serial} lesson={lesson} />}
      {listing && <LessonList />}
      {pending && <LossWarning lesson={pending} />}
    </>
  );
}

export function enter(id: string | undefined): void {
  const lesson = COURSE.find((each) => each.id === id);
  useLessons.setState({ View: Lessons, listing: id === undefined });
  if (lesson) requestLesson(lesson);
  else if (id !== undefined)
    setState({ alert: `There is no lesson called “${id}”. The Lessons button lists them all.` });
}
