import type { Page } from "@playwright/test";
import { figure, inTurn, median, target } from "../report.ts";
import { clickToPaint, open, region, type Visit } from "./browser.ts";

const CLICKS = 9;
const FORMATS = [
  { small: "1k.idml", large: "100k.idml", root: "[No paragraph style]", size: "PointSize" },
  { small: "1k.docx", large: "100k.docx", root: "Normal", size: "rPr.sz" },
] as const;

async function clickOnRuns(page: Page): Promise<number> {
  const times: number[] = [];
  for (let index = 1; index <= CLICKS; index += 1) {
    const run = region(page, "Text")
      .locator("[data-run-id]", { hasText: /\w/ })
      .nth(index * 2);
    const words = (await run.innerText()).trim().slice(0, 20).trim();
    times.push(await clickToPaint(run, ".selection-title", words));
  }
  return median(times);
}

/** The first what-if on the document, so nothing is left over from another. */
async function changeRootSize(page: Page, root: string, size: string): Promise<number> {
  const provenance = region(page, "Provenance");
  await provenance.locator(`[data-attribute="${size}"]`).dblclick();
  await provenance.getByLabel("Layer", { exact: true }).selectOption({ label: root });
  await provenance.getByLabel("Value", { exact: true }).fill("13.5 pt");
  return clickToPaint(page.getByRole("button", { name: "Try it" }), "[aria-label=Reach]", "It changes");
}

export async function answers(visit: Visit): Promise<void> {
  for (const { small, large, root, size } of FORMATS) {
    const of = await inTurn([small, large], (workload) =>
      visit(async (page) => {
        await open(page, workload, "indexed");
        return { click: await clickOnRuns(page), whatIf: await changeRootSize(page, root, size) };
      }),
    );
    for (const [key, label, most] of [
      ["click", "click on a run to painted table", 1.5],
      ["whatIf", "what-if on the root style to painted reach", 5],
    ] as const) {
      const time = (workload: typeof small | typeof large): number => of(workload, (times) => times[key]);
      for (const workload of [small, large]) figure(`${label}, ${workload}`, time(workload), "ms");
      target("the one against the other", time(large) / time(small), "×", most);
    }
  }
}

/** Text rules cut runs into pieces, and each combination of pieces is judged on its own. */
export async function answersWithGrep(visit: Visit): Promise<void> {
  const [{ root, size }] = FORMATS;
  const workload = "100k-grep.idml";
  const of = await inTurn([workload], () =>
    visit(async (page) => ({
      indexed: await open(page, workload, "indexed"),
      whatIf: await changeRootSize(page, root, size),
    })),
  );
  figure(
    `all read, findings complete, ${workload}`,
    of(workload, ({ indexed }) => indexed),
    "ms",
  );
  figure(
    `what-if on the root style to painted reach, ${workload}`,
    of(workload, ({ whatIf }) => whatIf),
    "ms",
  );
}
