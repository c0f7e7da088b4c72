import type { Finder } from "../../../cascade/finding.ts";
import { listed } from "../../../lib/wording.ts";
import type { FindingInput } from "./input.ts";
import { unreadLinks } from "./unread-links.ts";

export const missingImport: Finder<FindingInput> = ({ site }) =>
  unreadLinks(site).map(({ link: { id, remote }, lines }) => ({
    code: "missing-import",
    subjects: [id],
    fault: `The sheet ${id}, asked for at ${listed([...lines])}, ${remote ? "is not a file of this document, and nothing is fetched" : "is not there"}.`,
    consequence: "Its rules are left out, so the values shown may differ from a browser’s.",
    remedy: remote
      ? "Save a copy beside the page and link to that."
      : "Open the page together with that sheet, or correct the address.",
  }));
