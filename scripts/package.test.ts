// Installs the package in an empty folder, as a user would. FROM_GIT=1 tries the last commit by its git URL too.
import { execSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { version } from "../package.json";
import { startServer } from "../src/cli/testing/command.ts";
import { DOCX, HTML, IDML } from "../src/testing/inputs.ts";

const CONSUMER = `
import { type ResolvedDocument, Refusal, resolveDocument } from "cascade-explorer";

const { runs }: ResolvedDocument = await resolveDocument("a.idml", { attributes: ["PointSize"] });
const size: string | undefined = runs[0].attributes.PointSize?.value;
// @ts-expect-error The types are real ones.
runs[0].colour;
const refused = await resolveDocument(new Uint8Array()).catch((error) => error instanceof Refusal);
console.log(size, refused);
`;

const SOURCES: Record<string, (folder: string) => string> = {
  "npm pack": (folder) => {
    execSync(`npm pack --silent --pack-destination "${folder}"`);
    return `./cascade-explorer-${version}.tgz`;
  },
  ...(process.env.FROM_GIT && { "a git URL": () => `git+${pathToFileURL(".")}` }),
};

describe.each(Object.entries(SOURCES))("installed from %s", (_, sourceIn) => {
  const cwd = mkdtempSync(join(tmpdir(), "cascade-package-"));
  const installed = join(cwd, "node_modules/cascade-explorer");
  const run = (command: string) => spawnSync(command, { cwd, shell: true, encoding: "utf8" });

  beforeAll(() => {
    const files = { "package.json": "{}", "a.idml": IDML, "a.docx": DOCX, "a.html": HTML, "consumer.mts": CONSUMER };
    for (const [name, contents] of Object.entries(files)) writeFileSync(join(cwd, name), contents);
    execSync(`npm install --no-audit --no-fund "${sourceIn(cwd)}"`, { cwd });
  });
  afterAll(() => rmSync(cwd, { recursive: true }));

  test.each([
    ["--version", version],
    ["dump a.idml", '"type":"run"'],
    ["explain a.docx crème", "9.5 pt"],
    ["check a.idml a.docx a.html", "3 files checked: 0 errors"],
    ["diff a.docx a.docx", "The styles are the same."],
    ["repro a.idml crème --out b.idml", "Wrote b.idml"],
    ["repro a.docx crème --out b.docx", "Wrote b.docx"],
  ])("cascade-explorer %s", (args, output) => {
    expect(run(`npx --no -- cascade-explorer ${args}`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(output),
    });
  });

  test("it serves the page", async () => {
    const { get, stop } = await startServer(join(installed, "dist/node/cli.js"), cwd);
    try {
      const script = /src="\.(\/assets\/[^"]+)"/.exec((await get("/")).body)[1];
      expect((await get(script)).status).toBe(200);
      expect((await get("/samples/spring-catalogue.idml")).status).toBe(200);
    } finally {
      stop();
    }
  });

  test("a program compiles against its types, and runs", () => {
    const tsc = resolve("node_modules/.bin/tsc");
    expect(run(`"${tsc}" --strict --module nodenext --target es2022 consumer.mts`)).toMatchObject({
      status: 0,
      stdout: "",
    });
    expect(run("node consumer.mjs").stdout).toBe("9.5 true\n");
  });

  test("it ships only what runs, with the licences of all that is bundled", () => {
    expect(readdirSync(join(cwd, "node_modules")).filter((name) => name[0] !== ".")).toEqual(["cascade-explorer"]);
    expect(readdirSync(installed).filter((name) => name !== "README.md")).toEqual(["LICENSE", "dist", "package.json"]);
    const licences = (folder: string) => readFileSync(join(installed, "dist", folder, "LICENSES.txt"), "utf8");
    for (const name of ["cascade-explorer", "react-dom", "fflate", "parse5"])
      expect(licences("page")).toContain(`${name} `);
    for (const name of ["sirv", "fflate", "parse5"]) expect(licences("node")).toContain(`\n${name} `);
  });
});
