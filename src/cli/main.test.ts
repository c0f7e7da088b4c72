import { once } from "node:events";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { version } from "../../package.json";
import { pageText } from "../builders/css.ts";
import { buildDocx } from "../builders/docx.ts";
import { buildIdml, type IdmlSpec, idmlParts } from "../builders/idml.ts";
import { DOCX, HTML, IDML, REFUSED } from "../testing/inputs.ts";
import { jsonLines, workspace } from "./testing/command.ts";

const withStyles = (...paragraphStyles: IdmlSpec["paragraphStyles"]): IdmlSpec => ({
  paragraphStyles,
  stories: [{ paragraphs: [{ style: "A", runs: ["text"] }] }],
});
const LOOPED = withStyles({ name: "A", basedOn: "A" });
const FILES = {
  "good.idml": IDML,
  "error.idml": buildIdml(LOOPED),
  "warning.idml": buildIdml(withStyles({ name: "A" }, { name: "A" })),
  "empty.idml": "",
};

test.each([
  ["--version", 0, version],
  ["--help", 0, "Exit status"],
  ["check good.idml", 0, "0 errors"],
  ["check warning.idml", 0, "duplicate-id"],
  ["check warning.idml --fail-on warning", 1, "duplicate-id"],
  ["check error.idml", 1, "cycle"],
  ["check error.idml empty.idml", 2, "cycle"],
  ["dump error.idml", 0, '"code":"cycle"'],
  ["diff good.idml good.idml", 0, "the same"],
  ["diff good.idml error.idml", 1, "Légende"],
])("%s ends with status %i", async (call, status, output) => {
  expect(await workspace(FILES).run(...call.split(" "))).toMatchObject({
    status,
    stdout: expect.stringContaining(output),
  });
});

test.each([
  ["dunp good.idml", /neither a command nor a file/],
  ["dump", /Usage: cascade-explorer dump FILE/],
  ["dump good.idml --colour", /Unknown option '--colour'.*--help/],
  ["dump good.idml --json", /--json does not go with/],
  ["dump good.idml --rules", /--rules.*missing/],
  ["dump good.idml --rules word", /Choose from: indesign and paged/],
  ["dump gone.idml", /gone\.idml: There is no such file/],
  ["dump good.idml --user-css gone.css", /gone\.css: There is no such file/],
  ["check good.idml --fail-on info", /takes error or warning/],
  ["explain good.idml absent", /No paragraph holds “absent”/],
  ["diff error.idml empty.idml", /empty\.idml: It is empty/],
  ["repro good.idml story", /needs --out/],
  ["repro good.idml story --out good.idml", /never modified/],
  ["repro good.idml story --out gone/new.idml", /no such file or folder/],
  ["--port 70000", /--port takes a number/],
  ["empty.idml --no-open", /It is empty/],
])("%s is turned down in one line", async (call, message) => {
  const { status, stdout, stderr } = await workspace(FILES).run(...call.split(" "));
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr.split("\n")).toEqual([expect.stringMatching(message), ""]);
});

test.each([
  ["dump", 0],
  ["check", 1],
])("a closed pipe is no error to %s", async (command, expected) => {
  const styles = Array.from({ length: 3000 }, (_, at) => ({ name: `S${at}`, basedOn: `Gone${at}` }));
  const child = workspace({ "a.idml": buildIdml(withStyles(...styles)) }).start(command, "a.idml");
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
  expect([status, stderr]).toEqual([expected, ""]);
});

describe("check", () => {
  test("names the cause for each file that it refuses", async () => {
    const files = Object.fromEntries(REFUSED.map(([name, bytes]) => [name, bytes]));
    const { status, stderr } = await workspace(files).run("check", ...Object.keys(files));
    expect(status).toBe(2);
    expect(stderr.trimEnd().split("\n")).toEqual(
      REFUSED.map(([name, , message]) => expect.stringMatching(`^${name}: .*${message.source}`)),
    );
  });

  test("goes through folders, and past a bad file", async () => {
    const unzipped = Object.entries(idmlParts(LOOPED)).map(([path, xml]) => [`job/unzipped/${path}`, xml]);
    const { run } = workspace({
      ...Object.fromEntries(unzipped),
      "job/A.IDML": FILES["error.idml"],
      "job/b/cut.docx": DOCX.subarray(0, 99),
      "job/b/page.html": HTML,
      "job/b/whole.docx": DOCX,
      "job/b/~$hole.docx": "Word's lock file",
      "job/notes.txt": "",
      "last.txt": FILES["error.idml"],
    });
    const { status, stdout, stderr } = await run("check", "job", "gone", "last.txt", "--json");
    const cycles = jsonLines(stdout).filter(({ code }) => code === "cycle");
    expect(cycles.map(({ file }) => file)).toEqual([join("job/A.IDML"), join("job/unzipped"), "last.txt"]);
    expect(stderr).toMatch(/^gone: .*\n.*cut\.docx: .*truncated.*\n7 files checked: 3 errors.*2 unreadable\.\n$/);
    expect(status).toBe(2);
  });
});

test("a sheet outside the page's folder is not read", async () => {
  const links = ["near.css", "../../outside.css", "%2e%2e/%2e%2e/outside.css", "linked.css"];
  const beyond = workspace({
    "outside.css": "p { order: 7 }",
    "in/site/near.css": "p { order: 1 }",
    "in/site/page.html": pageText({ links, body: "<p id=it>text</p>" }),
  });
  symlinkSync(join(beyond.cwd, "outside.css"), join(beyond.cwd, "in/site/linked.css"));
  const lines = jsonLines((await workspace().run("dump", join(beyond.cwd, "in/site/page.html"))).stdout);
  expect(lines.find(({ id }) => id === "it").attributes.order.value).toBe("1");
  expect(lines.map(({ code }) => code)).toContain("missing-import");
});

describe("a document's names and text stay text", () => {
  // XML allows no escape character, but it does allow the one-byte form of the same terminal command.
  const NASTY = "\u009b2J\u202e__proto__";
  const names = ["__proto__", "constructor", NASTY];
  const documents = (size: number) => ({
    idml: buildIdml({
      paragraphStyles: names.map((name, at) => ({
        name,
        basedOn: names[at - 1] ?? `gone${NASTY}`,
        values: { PointSize: size, ["__proto__"]: NASTY, constructor: "x" },
      })),
      stories: [{ paragraphs: [{ style: NASTY, runs: [`text ${NASTY}`] }] }],
    }),
    docx: buildDocx({
      styles: names.map((id, at) => ({
        id,
        basedOn: names[at - 1] ?? `gone${NASTY}`,
        values: { "rPr.sz": size, "rPr.__proto__": NASTY, "rPr.constructor": "x" },
      })),
      body: [{ style: NASTY, runs: [`text ${NASTY}`] }],
    }),
    html: pageText({
      links: [`gone\u001b[2J${NASTY}.css`],
      css: `.__proto__ { font: ${size}px "\u001b]0;${NASTY}"; __proto__: x; constructor: x; --__proto__: x }`,
      body: `<__proto__><constructor class="__proto__" __proto__="x">text \u001b[2J${NASTY}</constructor>`,
    }),
  });

  test.each(["idml", "docx", "html"])("in every command, for %s", async (format) => {
    const [file, older] = [`new${NASTY}.${format}`, `old.${format}`];
    const { run, cwd } = workspace({ [file]: documents(20)[format], [older]: documents(10)[format] });
    const calls = [
      ["dump", file],
      ["dump", file, "--attributes", "__proto__,constructor,toString"],
      ["explain", file, "text", "--all"],
      ["check", file],
      ["check", file, "--json"],
      ...(format === "html"
        ? []
        : [
            ["diff", older, file],
            ["diff", older, file, "--json"],
            ["repro", file, "text", "--out", `out${NASTY}`],
          ]),
    ];
    const outputs = [];
    for (const call of calls) {
      const { status, stdout, stderr } = await run(...call);
      expect(status, stderr).toBeLessThan(2);
      expect(stdout).toContain("__proto__");
      expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
      outputs.push(stdout);
    }
    expect(jsonLines(outputs[0]).find(({ text }) => text?.startsWith("text")).text).toContain(NASTY);
    if (format !== "html") expect(readFileSync(join(cwd, `out${NASTY}`), "latin1")).toMatch(/^PK/);
  });
});
