import { headText } from "../../container/encoding.ts";
import type { Package } from "../../container/package.ts";
import type { Part } from "../../container/part.ts";
import { baseName, folderOf } from "../../container/paths.ts";
import type { Format } from "../format.ts";
import { description } from "./description.ts";

const SINGLE_FILE = /<\?aid\s|<Document\s[^>]*DOMVersion|<Document[\s>].*<(Root\w+StyleGroup|ParagraphStyleRange)\b/s;
const SINGLE_FILE_NAME = /\.(icml|idms)$/i;

function detect({ parts }: Package): Part[] {
  const maps = parts.filter(({ path }) => baseName(path).toLowerCase() === "designmap.xml");
  if (maps.length > 0) return maps;
  // Among many parts only likely names are read: looking into each one would slow every other format.
  const candidates = parts.length === 1 ? parts : parts.filter(({ path }) => SINGLE_FILE_NAME.test(path));
  return candidates.filter((part) => {
    const head = headText(part);
    return head.includes("<Document") && SINGLE_FILE.test(head);
  });
}

export const idml: Format = {
  ...description,
  detect,
  folderOf: ({ path }) => folderOf(path),
  load: () => import("./open.ts"),
};
