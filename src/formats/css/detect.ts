import type { Package, Part } from "../../container/package.ts";
import type { Format } from "../format.ts";
import { isPage } from "./read/page/is-page.ts";

export const css: Format = {
  id: "css",
  /** All the pages of a package are one document. */
  detect(container: Package): Part[] {
    const first = container.parts.find((part) => isPage(part, container.parts.length === 1));
    return first ? [first] : [];
  },
  load: () => import("./open.ts"),
};
