import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { pageText } from "../builders/css.ts";
import { openDocument } from "../document/open.ts";
import { Resolution } from "../document/resolution.ts";
import { allFindings } from "../queries/findings/index.ts";
import { nodeHost } from "./node-host.ts";
import { inputOfPath } from "./node-input.ts";

test("a sheet outside the folder that may be read is reported as that, and the way out works", async () => {
  const top = mkdtempSync(join(tmpdir(), "site-"));
  onTestFinished(() => rmSync(top, { recursive: true }));
  mkdirSync(join(top, "text"));
  writeFileSync(join(top, "a.css"), "p { order: 1 }");
  symlinkSync(join(top, "a.css"), join(top, "text/link.css"));
  writeFileSync(join(top, "text/a.html"), pageText({ links: ["../a.css", "link.css", "gone.css"], body: "<p>text" }));
  const faultsOf = async (path: string) => {
    const findings = await allFindings(new Resolution(await openDocument(inputOfPath(path), nodeHost), {}));
    return findings.map(({ fault }) => fault.split(", ").at(-1));
  };
  const outside = "is outside the folder that the command may read.";
  expect(await faultsOf(join(top, "text/a.html"))).toEqual([outside, outside, "is not there."]);
  expect(await faultsOf(top)).toEqual(["is not there."]);
});
