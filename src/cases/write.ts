import { strToU8 } from "fflate";
import { Refusal } from "../container/errors.ts";
import { isZip } from "../container/zip-directory.ts";
import { deflated, stored, writeZip } from "../container/zip-writer.ts";
import { MANIFEST } from "./find.ts";
import { type CaseFields, checkedManifest, DOCUMENT_FOLDER, FORMAT, VERSION } from "./manifest.ts";

export interface DocumentFile {
  path: string;
  bytes: Uint8Array;
}

/** The same content gives the same bytes. The manifest comes first, by which a damaged case is still told. */
export function caseZip(fields: CaseFields, files: DocumentFile[]): Uint8Array {
  const refuse = (fault: string): Refusal => new Refusal(`The case file can’t be written. ${fault}`);
  const manifest = checkedManifest({ format: FORMAT, version: VERSION, ...fields }, refuse);
  return writeZip([
    { path: MANIFEST, ...deflated(strToU8(`${JSON.stringify(manifest, undefined, 1)}\n`)) },
    ...files.map(({ path, bytes }) => ({ path: DOCUMENT_FOLDER + path, ...(isZip(bytes) ? stored : deflated)(bytes) })),
  ]);
}
