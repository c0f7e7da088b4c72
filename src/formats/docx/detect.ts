import { headText } from "../../container/encoding.ts";
import { DamagedPart } from "../../container/errors.ts";
import type { Package } from "../../container/package.ts";
import type { Part } from "../../container/part.ts";
import type { Format } from "../format.ts";
import { description } from "./description.ts";
import { ROOT_RELATIONSHIPS, relationshipsOf } from "./read/relationships.ts";

const USUAL_PATH = /(^|\/)word\/document\d*\.xml$/i;
const DOCUMENT_ELEMENT = /<([\w.-]+:)?document\s/;

function mainPart(container: Package, root: string): Part[] {
  try {
    const main = relationshipsOf(container, root, root).find(({ type }) => type === "officeDocument");
    const part = main && container.get(main.path);
    return part && (USUAL_PATH.test(part.path) || DOCUMENT_ELEMENT.test(headText(part))) ? [part] : [];
  } catch (error) {
    if (error instanceof DamagedPart) return [];
    throw error;
  }
}

function detect(container: Package): Part[] {
  const named = container.parts
    .filter(({ path }) => `/${path}`.endsWith(`/${ROOT_RELATIONSHIPS}`))
    .flatMap(({ path }) => mainPart(container, path.slice(0, -ROOT_RELATIONSHIPS.length)));
  // Copying an unzipped package tends to lose `.rels`, which is a hidden file.
  return named.length > 0 ? named : container.parts.filter(({ path }) => USUAL_PATH.test(path));
}

function folderOf({ path }: Part): string {
  const usual = USUAL_PATH.exec(path);
  return usual ? path.slice(0, usual.index) + usual[1] : "";
}

export const docx: Format = { ...description, detect, folderOf, load: () => import("./open.ts") };
