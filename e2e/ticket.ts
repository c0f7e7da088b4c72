import type { Explorer } from "./explorer.ts";

/** Runs in the page. The picture's card is there only while it is drawn. */
function keepNextCard() {
  const observer = new MutationObserver(() => {
    const card = document.querySelector<HTMLElement>(".card");
    if (!card) return;
    observer.disconnect();
    const all = (selector: string) => [...card.querySelectorAll<HTMLElement>(selector)];
    window.card = {
      html: card.outerHTML,
      // biome-ignore lint/performance/useDomNodeTextContent: only what is shown counts
      text: card.innerText.replace(/\s+/g, " "),
      rows: all("[data-attribute]").map(({ dataset }) => dataset.attribute),
      outlined: all(".page-detail [aria-current]").map(({ textContent }) => textContent),
    };
  });
  observer.observe(document.body, { childList: true, subtree: true });
}

/** Exports the picture, and gives what is in it. */
export async function exportedCard(explorer: Explorer) {
  await explorer.page.evaluate(keepNextCard);
  const { name } = await explorer.download("Export PNG");
  return { name, ...(await explorer.page.evaluate(() => window.card)) };
}

export async function exportedMarkdown(explorer: Explorer) {
  return String((await explorer.download("Table as Markdown")).bytes);
}

/** Flips a switch of the export menu. */
export async function flip(explorer: Explorer, name: string) {
  await explorer.button("Other exports").click();
  await explorer.page.getByRole("switch", { name }).click();
  await explorer.page.keyboard.press("Escape");
}
