import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { builtInCase } from "../../cases/built-in.ts";
import { MANIFEST } from "../../cases/find.ts";
import { resolveInput } from "../../cases/open.ts";
import { savedCase } from "../../cases/save.ts";
import { nodeHost } from "../../cli/node-host.ts";
import { inputOfBytes } from "../../container/source.ts";
import { NO_REDACTION, placeOf, targetOf } from "../../document/places.ts";
import nestedAndGrep from "../../lessons/course/06-nested-and-grep.ts";
import cssWeight from "../../lessons/course/14-css-weight.ts";
import { FUZZ_TIMEOUT, holds } from "../../testing/fuzz.ts";
import { damagedCopies, jsonChanges, unlessRefused, withChangedJson } from "../../testing/fuzz-changes.ts";
import { LAYOUT, LISTS } from "../../testing/fuzz-documents.ts";
import { resolve } from "../../testing/resolve.ts";
import { dumpLines } from "../dump/lines.ts";
import { provenanceOf } from "../explain/provenance.ts";
import { describeEdits } from "../what-if/describe-edit.ts";

async function caseOf(bytes: Uint8Array, attribute: string, style: string) {
  const edits = [
    { op: "set", owner: { type: "run", index: 1 }, name: attribute, value: "14" },
    { op: "apply", owner: { type: "paragraph", index: 0 }, style },
    { op: "rename", owner: { type: "style", id: style }, name: "Other" },
  ];
  const { resolution, place } = await resolve(bytes, { edits });
  const selection = targetOf(place("deep"));
  return (await savedCase(resolution, { extent: "whole", selection, pinned: selection, attribute, note: "Why?" }))
    .bytes;
}

async function openCase(bytes: Uint8Array) {
  const { resolution, manifest } = await resolveInput(inputOfBytes("a.case.zip", bytes), nodeHost, {});
  expect([...(await dumpLines(resolution))][0].type).toBe("document");
  describeEdits(resolution);
  const place = manifest?.selection && placeOf(resolution, manifest.selection);
  if (place) await provenanceOf(resolution, place, NO_REDACTION, manifest.attribute ? [manifest.attribute] : []);
}

function withChangedManifest(bytes: Uint8Array, changes) {
  const files = unzipSync(bytes);
  return zipSync({ ...files, [MANIFEST]: strToU8(withChangedJson(strFromU8(files[MANIFEST]), changes)) }, { level: 0 });
}

test.for([
  ["IDML case", () => caseOf(LAYOUT, "PointSize", "ParagraphStyle/Twin")],
  ["Word case", () => caseOf(LISTS, "rPr.sz", "Twin")],
  ["IDML lesson", () => builtInCase("grep", nestedAndGrep)],
  ["CSS lesson", () => builtInCase("weight", cssWeight)],
])("a changed %s opens or is refused", FUZZ_TIMEOUT, async ([, make]) => {
  const bytes = await make();
  await openCase(bytes);
  await holds(
    fc.asyncProperty(jsonChanges, (changes) => openCase(withChangedManifest(bytes, changes)).catch(unlessRefused)),
    30,
  );
  await holds(
    fc.asyncProperty(damagedCopies(bytes), (copy) => openCase(copy.bytes()).catch(unlessRefused)),
    10,
  );
});
