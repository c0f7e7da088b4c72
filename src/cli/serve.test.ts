import { expect, onTestFinished, test } from "vitest";
import { pageText } from "../builders/css.ts";
import { CONTENT_POLICY } from "./content-policy.ts";
import { CLI, startServer, workspace } from "./testing/command.ts";

const SITE = {
  "page.html": pageText({ links: ["css/site.css"], body: "<p>text</p>" }),
  "css/site.css": "@import 'base.css';",
  "css/base.css": "p { color: red }",
  "css/unused.css": "private",
  "notes.txt": "private",
};

async function serving(...args: string[]) {
  const folder = workspace(SITE);
  const server = await startServer(CLI, folder.cwd, ...args);
  onTestFinished(server.stop);
  return { ...folder, ...server };
}

test("it serves the page on loopback, and every file under the content policy", async () => {
  const { url, get } = await serving();
  expect(url.hostname).toBe("127.0.0.1");
  const { body } = await get("/");
  const { status, headers } = await get(/src="\.(\/assets\/[^"]+)"/.exec(body)[1]);
  expect([status, headers["content-security-policy"]]).toEqual([200, CONTENT_POLICY]);
  expect((await get("/document/")).status).toBe(404);
});

test("it answers only to its own names, and only to reading", async () => {
  const { url, get } = await serving("page.html");
  const statusFor = async (host: string) => (await get("/document/0", { headers: { host } })).status;
  expect(await statusFor(`localhost:${url.port}`)).toBe(200);
  expect(await statusFor(`other.example:${url.port}`)).toBe(403);
  expect(await statusFor("localhost.other.example")).toBe(403);
  expect((await get("/", { method: "POST" })).status).toBe(405);
});

test.each(["page.html", "."])("given %s, it serves the page with its sheets and nothing else", async (file) => {
  const { get } = await serving(file);
  const { paths } = JSON.parse((await get("/document/")).body);
  expect(paths.toSorted()).toEqual(["css/base.css", "css/site.css", "page.html"]);
  expect(await get(`/document/${paths.indexOf("page.html")}`)).toMatchObject({
    body: SITE["page.html"],
    headers: { "content-type": "application/octet-stream", "x-content-type-options": "nosniff" },
  });
  const others = [
    "/document/3",
    "/document/length",
    "/document/../notes.txt",
    "/notes.txt",
    "/../node/cli.js",
    "/..%2fnode/cli.js",
    "/%",
    "//",
  ];
  for (const path of others) expect((await get(path)).body, path).not.toMatch(/private|import /);
  expect((await get("/")).status).toBe(200);
});

test("a port that is in use is named, with the way out", async () => {
  const { url, run } = await serving();
  expect(await run("--port", url.port, "--no-open")).toMatchObject({
    status: 2,
    stderr: `Port ${url.port} is in use. Choose another with --port.\n`,
  });
});
