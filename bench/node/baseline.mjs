// What the product is held against: unzip, parse each part into a tree, resolve nothing.
// Plain JavaScript, so that no compiler's start is counted in its time.
import { readFileSync } from "node:fs";
import { DOMParser, onErrorStopParsing } from "@xmldom/xmldom";
import { strFromU8, unzipSync } from "fflate";

for (const [path, bytes] of Object.entries(unzipSync(readFileSync(process.argv[2]))))
  if (/\.(xml|rels)$/.test(path))
    new DOMParser({ onError: onErrorStopParsing }).parseFromString(strFromU8(bytes), "text/xml");
