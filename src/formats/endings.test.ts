import { expect, test } from "vitest";
import { isDocumentName, isDocumentOrZipName } from "./endings.ts";
import { FORMATS } from "./index.ts";

test.each(FORMATS.flatMap(({ endings }) => endings))("a .%s file is taken for a document, in any case", (ending) => {
  expect(isDocumentName(`folder/name.${ending}`)).toBe(true);
  expect(isDocumentName(`NAME.${ending.toUpperCase()}`)).toBe(true);
});

test("a zip may hold a document, and is none", () => {
  expect(["job.zip", "site.css", "idml", "a.idml/font"].map(isDocumentName)).toEqual([false, false, false, false]);
  expect(isDocumentOrZipName("job.zip")).toBe(true);
});
