import { readFile } from "node:fs/promises";
import AxeBuilder from "@axe-core/playwright";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { builtInCase } from "../src/cases/built-in.ts";
import { type Explorer, expect } from "./explorer.ts";
import { LESSONS } from "./lessons.ts";

const MANIFEST = "cascade-case.json";

/** Clicks a button that is in view, and gives what it downloads. */
export async function downloadBy(explorer: Explorer, button: string) {
  const [download] = await Promise.all([explorer.page.waitForEvent("download"), explorer.button(button).click()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

export function withManifest(bytes: Uint8Array, change: object): Uint8Array {
  const parts = unzipSync(bytes);
  const manifest = { ...JSON.parse(strFromU8(parts[MANIFEST])), ...change };
  return zipSync({ ...parts, [MANIFEST]: strToU8(JSON.stringify(manifest)) });
}

/** A trainer's lesson of one question, on the document of the first built-in lesson. Its answer is 8 pt. */
export function trainersLesson(title: string, say = "How large is the warning?"): Uint8Array {
  const { id: _id, ...source } = LESSONS.find(({ id }) => id === "based-on");
  return builtInCase(title, { ...source, title, steps: [{ ...source.steps[0], say: [say] }] });
}

export async function auditLightAndDark({ page }: Explorer) {
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  }
}
