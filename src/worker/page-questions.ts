import type * as Answers from "./page-answers.ts";
import type { Session } from "./session.ts";

export type * from "../queries/pages/drawings.ts";
export type { Location } from "../queries/pages/locate.ts";
export type { Attribution } from "../queries/text/attribution.ts";

/** The code that sets pages is loaded with the first question about them. */
const answers = (): Promise<typeof Answers> => import("./page-answers.ts");

type Lazy<Answer extends (...args: never[]) => unknown> = (
  ...args: Parameters<Answer>
) => Promise<Awaited<ReturnType<Answer>>>;

export const PAGE_QUESTIONS: {
  spreads: Lazy<typeof Answers.outline>;
  spread: Lazy<typeof Answers.spreadView>;
  thumbnail: Lazy<typeof Answers.thumbnail>;
  location: Lazy<typeof Answers.location>;
  hitsAmong: Lazy<typeof Answers.hitsAmong>;
} = {
  spreads: async (...args) => (await answers()).outline(...args),
  spread: async (...args) => (await answers()).spreadView(...args),
  thumbnail: async (...args) => (await answers()).thumbnail(...args),
  location: async (...args) => (await answers()).location(...args),
  hitsAmong: async (...args) => (await answers()).hitsAmong(...args),
};

/** Sets every threaded story, after which `whereIs` gives each place an estimated page and no longer a range. */
export async function estimatePages(session: Session): Promise<void> {
  if (session.document.format.abilities.pages) await (await answers()).setAllThreads(session);
}
