// DOCUMENTS names a folder of real files, each of which must open and give a picture. Without it there are no tests here.
import { readdirSync } from "node:fs";
import { resolve } from "node:path";
import { isDocumentOrZipName } from "../../src/formats/endings.ts";
import { test } from "./fixtures.ts";
import { exportCheckedPicture } from "./picture.ts";
import { region } from "./tab.ts";

const folder = process.env.DOCUMENTS;
const names = folder ? readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(isDocumentOrZipName) : [];

for (const name of names)
  test(`${name} opens`, async ({ tab }) => {
    await tab.open(resolve(folder, name));
    await tab.expectText(`${region("Provenance")} .selection-title`, /\S/);
    await exportCheckedPicture(tab);
  });
