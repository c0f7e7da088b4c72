import type { Finder } from "../../../cascade/finding.ts";
import { listed } from "../../../lib/wording.ts";
import type { FindingInput } from "./input.ts";
import { unreadLinks } from "./unread-links.ts";

export const remoteSheet: Finder<FindingInput> = ({ site }) =>
  unreadLinks(site)
    .filter(({ link }) => link.unread === "remote")
    .map(({ link: { id }, lines }) => ({
      code: "remote-sheet",
      subjects: [id],
      fault: `The sheet ${id}, asked for at ${listed([...lines])}, is on another host, and nothing is fetched.`,
      consequence: "If it only declares web fonts, the values shown are right. Any other rules in it are left out.",
      remedy: "To have it counted, save a copy beside the page and link to that.",
    }));
