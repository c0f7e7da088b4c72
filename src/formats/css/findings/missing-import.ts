import type { Finder } from "../../../cascade/finding.ts";
import { listed } from "../../../lib/wording.ts";
import type { FindingInput } from "./input.ts";
import { unreadLinks } from "./unread-links.ts";

const WORDS = {
  absent: { state: "is not there", remedy: "Open the page together with that sheet, or correct the address." },
  outside: {
    state: "is outside the folder that the command may read",
    remedy: "Run the command from a folder that holds both the page and the sheet, or give it that folder.",
  },
  address: {
    state: "has an address that can’t be read",
    remedy: "Save a copy beside the page and link to that.",
  },
};

export const missingImport: Finder<FindingInput> = ({ site }) =>
  unreadLinks(site).flatMap(({ link: { id, unread = "absent" }, lines }) =>
    unread === "remote"
      ? []
      : {
          code: "missing-import",
          subjects: [id],
          fault: `The sheet ${id}, asked for at ${listed([...lines])}, ${WORDS[unread].state}.`,
          consequence: "Its rules are left out, so the values shown may differ from a browser’s.",
          remedy: WORDS[unread].remedy,
        },
  );
