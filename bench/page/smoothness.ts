import type { Page } from "@playwright/test";
import { figure, inTurn, median, quantile, target } from "../report.ts";
import type { Workload } from "../workloads/index.ts";
import { open, region, showStories, type Visit } from "./browser.ts";

const FRAMES = 90;
/** A line for each paragraph and for each story's heading. */
const LAST_PARAGRAPH_LINE = 1_000_000 / 4 + 1_000_000 / 500 - 1;

/** The browser reports only tasks of 50 ms or more, so 0 stands for anything shorter. */
export async function longestTask(page: Page, act: () => Promise<unknown>): Promise<number> {
  const watch = await page.evaluateHandle(() => {
    const durations = [0];
    new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries()) durations.push(duration);
    }).observe({ type: "longtask" });
    return durations;
  });
  await act();
  await page.waitForTimeout(300);
  return Math.max(...(await watch.jsonValue()));
}

async function wheel(page: Page, panel: string, deltas: number[]): Promise<void> {
  await region(page, panel).hover();
  for (const delta of deltas) {
    await page.mouse.wheel(0, delta);
    await page.waitForTimeout(30);
  }
}

async function scroll(page: Page): Promise<void> {
  await wheel(page, "Text", [...Array<number>(20).fill(400), 500_000, 400, -400, -400, 2_000_000, -400, -300_000]);
}

async function search(page: Page): Promise<void> {
  const box = page.getByRole("combobox", { name: "Find text, a style or an attribute" });
  await box.pressSequentially("the garden", { delay: 80 });
  await page.getByRole("listbox", { name: "Found" }).getByText("garden").first().waitFor();
  await box.press("Enter");
  await page.waitForTimeout(1500);
  const filter = page.getByLabel("Filter the graph");
  await filter.pressSequentially("graph 1", { delay: 80 });
  await filter.fill("");
}

async function zoom(page: Page): Promise<void> {
  await page.keyboard.down("Control");
  await wheel(page, "Style graph", [...Array<number>(10).fill(30), ...Array<number>(10).fill(-30)]);
  await page.keyboard.up("Control");
  await page.getByRole("button", { name: "Fit", exact: true }).click();
}

const ACTS = { scrolling: scroll, searching: search, zooming: zoom };
const BOOKS: Workload[] = ["100k.idml", "100k-one-story.idml", "100k.docx", "1m.idml", "5000-styles.idml"];

export async function tasks(visit: Visit): Promise<void> {
  const of = await inTurn(BOOKS, (workload) =>
    visit(async (page) => {
      const longest = new Map([["opening", await longestTask(page, () => open(page, workload, "indexed"))]]);
      for (const [name, act] of Object.entries(ACTS)) longest.set(name, await longestTask(page, () => act(page)));
      return longest;
    }),
  );
  console.log("  The longest of all rounds. 0 stands for under 50.");
  for (const workload of BOOKS) {
    for (const name of ["opening", ...Object.keys(ACTS)]) {
      const longest = of(workload, (durations) => durations.get(name) as number, 1);
      target(`longest task while ${name}, ${workload}`, longest, "ms", 100);
    }
  }
}

/** Turns the wheel once in each frame, and gives the time between frames. */
function panFrames(page: Page): Promise<number[]> {
  return page.getByRole("tree", { name: "Styles", exact: true }).evaluate(async (tree, frames) => {
    const times: number[] = [];
    let last = await new Promise<number>(requestAnimationFrame);
    for (let frame = 0; frame < frames; frame += 1) {
      const deltaY = frame < frames / 2 ? 30 : -30;
      tree.dispatchEvent(new WheelEvent("wheel", { deltaY, bubbles: true, cancelable: true }));
      const now = await new Promise<number>(requestAnimationFrame);
      times.push(now - last);
      last = now;
    }
    return times;
  }, FRAMES);
}

export function panning(visit: Visit): Promise<void> {
  return visit(async (page) => {
    await open(page, "5000-styles.idml", "indexed");
    for (const scale of ["as it opens", "zoomed right out"]) {
      const times = await panFrames(page);
      figure(`median frame while panning 5,000 styles, ${scale}`, median(times), "ms");
      target("its 95th percentile, against two frames", quantile(times, 0.95), "ms", 34);
      await page.getByRole("button", { name: "Fit", exact: true }).click();
      await page.waitForTimeout(300);
    }
  });
}

export function lastParagraph(visit: Visit): Promise<void> {
  return visit(async (page) => {
    figure("all read, findings complete, 1m.idml, once", await open(page, "1m.idml", "indexed"), "ms");
    await showStories(page);
    const scroller = region(page, "Text").getByRole("application");
    // The view holds on to the selection until someone scrolls.
    await scroller.locator("[aria-current]").first().waitFor();
    await wheel(page, "Text", [400, 400]);
    const started = performance.now();
    await scroller.evaluate(async (panel, wanted) => {
      panel.scrollTop = panel.scrollHeight;
      for (let step = 0; step < 200; step += 1) {
        await new Promise(requestAnimationFrame);
        const shown = Number(panel.querySelector<HTMLElement>("[data-index]")?.dataset.index);
        const line = panel.querySelector(`[data-index="${wanted}"]`);
        if (!line) panel.scrollTop += (wanted - shown) * 30;
        else if (line.querySelector("[data-run-id]")) {
          line.scrollIntoView({ block: "center" });
          const [box, view] = [line.getBoundingClientRect(), panel.getBoundingClientRect()];
          if (box.top >= view.top && box.bottom <= view.bottom) return;
        }
      }
      throw new Error("The last paragraph could not be scrolled to.");
    }, LAST_PARAGRAPH_LINE);
    figure("scrolling its last paragraph into view", performance.now() - started, "ms");
  });
}
