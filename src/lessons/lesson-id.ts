/** `03-based-on.ts` gives `based-on`. The number orders the lessons, and can change without breaking links. */
export function lessonId(path: string): string {
  const id = /(?:^|\/)\d+-([a-z\d-]+)\.ts$/.exec(path)?.[1];
  if (id === undefined) throw new Error(`The lesson ${path} needs a name like 15-my-topic.ts.`);
  return id;
}
