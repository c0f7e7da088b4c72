import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { CachedScripts } from "./cached-scripts.ts";
import { CLI } from "./testing/command.ts";

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "cascade-scripts-"));
  writeFileSync(
    join(folder, "a.js"),
    'exports.name = "a"; exports.both = () => require("./b.js").both(require("node:path").basename(__filename)); // End',
  );
  writeFileSync(join(folder, "b.js"), 'exports.both = (file) => require("./a.js").name + " in " + file;');
});
afterEach(() => rmSync(folder, { recursive: true }));

const rejections = ({ loaded }) => [...loaded.values()].map(({ script }) => script.cachedDataRejected);

test("files load each other once, with saved bytecode and without", () => {
  const first = new CachedScripts(folder);
  expect(first.load("./a.js").both()).toBe("a in a.js");
  expect(rejections(first)).toEqual([undefined, undefined]);
  first.save();
  const second = new CachedScripts(folder);
  expect(second.load("./a.js").both()).toBe("a in a.js");
  expect(rejections(second)).toEqual([false, false]);
});

test("bytecode that does not fit is passed over", () => {
  writeFileSync(join(folder, "a.js.cache"), "from another Node".repeat(10));
  writeFileSync(join(folder, "b.js.cache"), "");
  const scripts = new CachedScripts(folder);
  expect(scripts.load("./a.js").both()).toBe("a in a.js");
  expect(rejections(scripts)).toEqual([true, true]);
});

test("the build's bytecode fits this Node", () => {
  const scripts = new CachedScripts(dirname(CLI));
  scripts.load("./commands.js");
  expect(new Set(rejections(scripts))).toEqual(new Set([false]));
});

test("the built files are as strict as their sources", () => {
  const built = readdirSync(dirname(CLI)).filter((name) => name.endsWith(".js"));
  const isStrict = (name) => /^(#!.*\n)?"use strict";/.test(readFileSync(join(dirname(CLI), name), "utf8"));
  expect(built.length).toBeGreaterThan(10);
  expect(built.filter((name) => !isStrict(name))).toEqual([]);
});
