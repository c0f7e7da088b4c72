import { headText } from "../../../../container/encoding.ts";
import type { Part } from "../../../../container/part.ts";

const PROLOGUE = /^(\s|<\?[^>]*>|<!--.*?-->)*/s;
const PAGE_START =
  /^<(!doctype\s+html|(\w+:)?html|head|body|meta|link|style|title|div|p|h[1-6]|main|section|article|table|ul)[\s>/]/i;
const OTHER_FILE = /\.(css|[cm]?js|json|map|md|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|mp[34]|pdf|vue|svelte)$/i;

/** A page is told by how it starts; one that starts with text or a rarer tag needs its extension too. */
export function isPage(part: Part, alone: boolean): boolean {
  if (!alone && OTHER_FILE.test(part.path)) return false;
  const head = headText(part);
  if (PAGE_START.test(head.replace(PROLOGUE, ""))) return true;
  return /\.x?html?$/i.test(part.path) && /<[a-z!]/i.test(head) && !head.includes("\0");
}
