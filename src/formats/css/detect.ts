import type { Package } from "../../container/package.ts";
import type { Part } from "../../container/part.ts";
import type { Format } from "../format.ts";
import { description } from "./description.ts";
import { isPage } from "./read/page/is-page.ts";

export const css: Format = {
  ...description,
  gathersPages: true,
  detect(container: Package): Part[] {
    const first = container.parts.find((part) => isPage(part, container.parts.length === 1));
    return first ? [first] : [];
  },
  load: () => import("./open.ts"),
};
