import { buildDocx, type DocxSpec } from "../../../builders/docx.ts";
import type { Settings } from "../../../document/resolution.ts";
import { resolve } from "../../../testing/resolve.ts";

/** Builds a document and resolves it. */
export async function word(spec: DocxSpec, settings?: Settings) {
  const resolved = await resolve(buildDocx(spec), settings);
  return { ...resolved, value: (text: string, name: string) => resolved.run(text)[name]?.value };
}

/** A run, as XML. */
export const run = (text: string) => `<w:r><w:t xml:space="preserve">${text}</w:t></w:r>`;

export const fieldStart = (code: string) =>
  `<w:r><w:fldChar w:fldCharType="begin"/></w:r><w:r><w:instrText>${code}</w:instrText></w:r><w:r><w:fldChar w:fldCharType="separate"/></w:r>`;

export const FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>';

/** Rows of cells whose text is their place: "r1c2". */
export const grid = (rows: number, columns: number) =>
  Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => `r${row}c${column}.`));
