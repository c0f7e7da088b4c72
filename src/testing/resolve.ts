import { nodeHost } from "../cli/node-host.ts";
import { inputOfBytes, sourceOfBytes } from "../container/source.ts";
import { openDocument } from "../document/open.ts";
import { NO_REDACTION } from "../document/places.ts";
import { Resolution, type Settings } from "../document/resolution.ts";
import { dumpLines } from "../queries/dump/lines.ts";
import { provenanceOf } from "../queries/explain/provenance.ts";
import { findText } from "../queries/find/text.ts";

type Files = Record<string, string | Uint8Array>;

const bytesOf = (file: string | Uint8Array) => (typeof file === "string" ? new TextEncoder().encode(file) : file);

/** Opens one file's bytes or text, or several files by path, and resolves all of it. */
export async function resolve(files: Uint8Array | string | Files, settings: Settings = {}, attributes?: string[]) {
  const input =
    typeof files === "string" || files instanceof Uint8Array
      ? inputOfBytes("document", bytesOf(files))
      : { name: "files", sources: Object.entries(files).map(([path, file]) => sourceOfBytes(path, bytesOf(file))) };
  const resolution = new Resolution(await openDocument(input, nodeHost), settings);
  const lines = [...(await dumpLines(resolution, attributes))];
  const runs = lines.filter((line) => line.type === "run");
  const findings = lines.filter((line) => line.type === "finding");

  const found = <T>(thing: T | undefined, what: string): T => {
    if (!thing) throw new Error(`The document has no ${what}.`);
    return thing;
  };
  const place = (text: string) => found(findText(resolution.content, text)[0], `text “${text}”`);
  const table = (text: string) => provenanceOf(resolution, place(text), NO_REDACTION);

  return {
    resolution,
    lines,
    runs,
    findings,
    markers: lines.filter((line) => line.type === "marker"),
    noteMarkers: lines.filter((line) => line.type === "note-marker"),
    codes: findings.map(({ code }) => code),
    place,
    /** The attributes of the first run that holds the text. */
    run: (text: string) =>
      found(
        runs.find((run) => run.text.includes(text)),
        `run with “${text}”`,
      ).attributes,
    /** The attributes of the object, table, cell or element with this id. */
    item: (id: string) =>
      found(lines.flatMap((line) => ("label" in line && line.id === id ? [line] : []))[0], `item “${id}”`).attributes,
    /** The provenance table where the text starts. */
    table,
    /** One row of that table, with its sentence. */
    row: async (text: string, name: string) =>
      found(
        (await table(text)).rows.find((row) => row.name === name),
        `row ${name}`,
      ),
  };
}
