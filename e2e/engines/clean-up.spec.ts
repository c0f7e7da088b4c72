import { BY_HAND } from "../../src/testing/by-hand.ts";
import { resolve } from "../../src/testing/resolve.ts";
import { expect, saved, test } from "./fixtures.ts";

test("a document is cleaned up, and its copy has the new style", async ({ tab }) => {
  await tab.open(await saved({ name: "notes.idml", bytes: BY_HAND }));
  await tab.button(/^Clean up…$/);
  await tab.button(/^Try these changes$/);
  await tab.button(/^Save a copy…$/);
  await tab.button(/^Download the copy$/);
  const copy = await resolve(new Uint8Array((await tab.nextDownload()).bytes));
  expect(copy.run("variety3").FontStyle).toMatchObject({ value: "Italic", source: "CharacterStyle/Italic" });
});
