import type { Page } from "@playwright/test";
import { RELEASE, releasedCli } from "../release.ts";
import { figure, inTurn, median, target } from "../report.ts";
import { clickToPaint, open, region, type Visit, withBrowser } from "./browser.ts";

const CLICKS = 9;
const FORMATS = [
  { small: "1k.idml", large: "100k.idml", root: "[No paragraph style]", size: "PointSize" },
  { small: "1k-grep.idml", large: "100k-grep.idml", root: "[No paragraph style]", size: "PointSize" },
  { small: "1k.docx", large: "100k.docx", root: "Normal", size: "rPr.sz" },
] as const;

async function clickOnRuns(page: Page): Promise<number> {
  const times: number[] = [];
  for (let index = 1; index <= CLICKS; index += 1) {
    const run = region(page, "Text")
      .locator("[data-run-id]", { hasText: /\w/ })
      .nth(index * 2);
    const words = ((await run.textContent()) as string).trim().slice(0, 20).trim();
    times.push(await clickToPaint(run, ".selection-title", words));
  }
  return median(times);
}

/** The first what-if on the document, so nothing is left over from another. */
async function changeSize(page: Page, layer: string, size: string, value = "13.5 pt"): Promise<number> {
  const provenance = region(page, "Provenance");
  await provenance.locator(`[data-attribute="${size}"]`).dblclick();
  await provenance.getByLabel("Layer", { exact: true }).selectOption({ label: layer });
  await provenance.getByLabel("Value", { exact: true }).fill(value);
  return clickToPaint(page.getByRole("button", { name: "Try it" }), "[aria-label=Reach]", "It changes");
}

export async function answers(visit: Visit): Promise<void> {
  for (const { small, large, root, size } of FORMATS) {
    const of = await inTurn([small, large], (workload) =>
      visit(async (page) => {
        await open(page, workload, "indexed");
        return { click: await clickOnRuns(page), whatIf: await changeSize(page, root, size) };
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

/** A page has no small twin to be held against. */
export function answersOnPage(visit: Visit): Promise<void> {
  const workload = "10k-elements.html";
  const whatIf = (visiting: Visit, layer: string): Promise<number> =>
    visiting(async (page) => {
      await open(page, workload, "indexed");
      return changeSize(page, layer, "font-size", "13px");
    });
  return withBrowser(async (visitReleased) => {
    const runs = {
      one: () => whatIf(visit, "By hand, on this element"),
      all: () => whatIf(visit, "*"),
      released: () => whatIf(visitReleased, "*"),
    };
    const of = await inTurn(["one", "all", "released"], (name) => runs[name]());
    const [all, released] = [of("all", Number), of("released", Number)];
    figure("what-if on one element to painted reach", of("one", Number), "ms", workload);
    figure("what-if on a rule for all elements to painted reach", all, "ms", `${RELEASE}: ${released.toFixed(0)} ms`);
    target("the one against the other", all / released, "×", 1 / 3);
  }, releasedCli());
}
