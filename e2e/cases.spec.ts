import { strFromU8, unzipSync } from "fflate";
import { buildDocx } from "../src/builders/docx.ts";
import { PLANTED, PLANTED_DOCUMENTS } from "../src/worker/testing/planted.ts";
import { auditLightAndDark, downloadBy, withManifest } from "./cases.ts";
import { leaflet } from "./documents.ts";
import { type Explorer, expect, test } from "./explorer.ts";
import { flip } from "./ticket.ts";

const NOTE = "Why is it <b>so</b> large?\nSee the second line.";
const letter = {
  name: "letter.docx",
  bytes: buildDocx({
    styles: [{ id: "Body", values: { "rPr.sz": 20 } }],
    body: [
      { runs: ["Bring a plate."] },
      { style: "Body", runs: ["Doors open ", { text: "promptly", values: { "rPr.i": true } }] },
    ],
  }),
};
const webPage = {
  name: "page.html",
  bytes: `<!doctype html><style>p { font-size: 10px } @media print { b { color: green } }</style>
    <p>Bring a plate.</p><p>Doors open <b>promptly</b></p>`,
};
const FORMATS = [
  { file: leaflet, link: "rules=paged", attribute: "PointSize", to: "17 pt", value: "17" },
  { file: letter, link: "", attribute: "rPr.sz", to: "17 pt", value: "34" },
  { file: webPage, link: "option.media=print", attribute: "font-size", to: "17px", value: "17px" },
];

const noteOf = ({ page }: Explorer) => page.getByRole("region", { name: "Case file" });
const dialogOf = ({ page }: Explorer) => page.getByRole("dialog", { name: "Save a case" });

async function openDialog(explorer: Explorer) {
  await explorer.button("Other exports").click();
  await explorer.page.getByRole("button", { name: /^Case with a note/ }).click();
}

/** The names and contents of all that is in a zip, and in the zips in it. */
const everythingIn = (bytes: Uint8Array): string =>
  strFromU8(bytes.subarray(0, 2)) === "PK"
    ? Object.entries(unzipSync(bytes))
        .map(([path, part]) => `${path}\n${everythingIn(part)}`)
        .join("\n")
    : strFromU8(bytes);

for (const { file, link, attribute, to, value } of FORMATS)
  test(`a case of ${file.name} opens on what its maker saw, whole and minimal`, async ({ explorer, page, url }) => {
    await page.goto(`${url}?maker#${link}`);
    await explorer.open(file);
    await explorer.selectRun("promptly");
    await explorer.button("What if").click();
    await explorer.row(attribute).click();
    await page.getByLabel("Layer", { exact: true }).selectOption({ index: 0 });
    await page.getByLabel("Value", { exact: true }).fill(to);
    await explorer.button("Try it").click();
    await expect(explorer.row(attribute)).toHaveAttribute("data-value", value);
    await explorer.button("What if").click();
    const table = explorer.provenance.getByRole("table");
    const [seen, sentence] = [await table.textContent(), await explorer.provenance.locator(".why").textContent()];

    const cases = [];
    for (const extent of [/^The whole document/, /^A minimal reproduction(?!,)/]) {
      await openDialog(explorer);
      await page.getByRole("radio", { name: extent }).check();
      await dialogOf(explorer).getByRole("textbox").fill(NOTE);
      await expect(dialogOf(explorer).getByRole("status")).toContainText(/Inside.*the what-if \(1 change\)/);
      cases.push(await downloadBy(explorer, "Download the case"));
    }

    for (const [index, saved] of cases.entries()) {
      expect(saved.name).toBe(file.name.replace(/\.\w+$/, ".case.zip"));
      await page.goto(`${url}?reader${index}`);
      await explorer.open(saved);
      await expect(explorer.provenance.locator(".selection-title")).toHaveText("“promptly”");
      await expect(explorer.row(attribute)).toHaveAttribute("data-value", value);
      await expect(explorer.provenance.locator(".why")).toHaveText(sentence);
      await expect(page.getByText("What if: 1 change.")).toBeVisible();
      await expect(noteOf(explorer)).toContainText(NOTE);
      await expect(page).toHaveURL(new RegExp(`attribute=${attribute}.*${link}`));
      await expect(explorer.run("Bring a plate")).toHaveCount(index === 0 ? 1 : 0);
      if (index === 0) await expect(table).toHaveText(seen);
    }
  });

for (const { name, bytes } of PLANTED_DOCUMENTS.filter(({ name }) => /\.(idml|docx|epub)$/.test(name)))
  test(`a redacted case of ${name} has no planted word`, async ({ explorer, page, url }) => {
    await explorer.open({ name, bytes: bytes() });
    await explorer.selectRun("Zqtext");
    expect(everythingIn((await explorer.download("Case file")).bytes)).toMatch(PLANTED);
    await openDialog(explorer);
    await page.getByRole("radio", { name: /redacted/ }).check();
    await expect(dialogOf(explorer).getByRole("status")).toContainText("redacted");
    const chosen = await downloadBy(explorer, "Download the case");
    await flip(explorer, "Redact");
    for (const saved of [chosen, await explorer.download("Case file")])
      expect((saved.name + everythingIn(saved.bytes)).match(PLANTED)).toBeNull();

    await page.goto(`${url}?reader`);
    await explorer.open(chosen);
    await expect(explorer.provenance.locator(".selection-title")).toContainText("Xxxxxx");
    await expect(noteOf(explorer)).toContainText("with a redacted reproduction");
  });

test("a damaged or newer case says so, and the open document stays", async ({ explorer }) => {
  await explorer.open(leaflet);
  await explorer.selectRun("promptly");
  const { name, bytes } = await explorer.download("Case file");
  for (const [broken, cause] of [
    [bytes.subarray(0, -100), "damaged: its zip is cut short"],
    [withManifest(bytes, { version: 2 }), "version 2, from a newer Cascade Explorer"],
    [withManifest(bytes, { selection: "style:Gone" }), "It selects “style:Gone”, which its document does not have"],
  ] as const) {
    await explorer.offer({ name, bytes: broken });
    await expect(explorer.alert).toContainText(cause);
  }
  await explorer.selectRun("Dogs stay");
  await expect(explorer.row("PointSize")).toHaveAttribute("data-value", "8");
});

test("Redact hides a case's note, and axe finds nothing in the note or the dialog", async ({ explorer, page }) => {
  await explorer.open(leaflet);
  const { name, bytes } = await explorer.download("Case file");
  await explorer.open({ name, bytes: withManifest(bytes, { note: "Zqnote" }) });
  await openDialog(explorer);
  await expect(dialogOf(explorer).getByRole("textbox")).toHaveValue("Zqnote");
  await expect(explorer.button("Download the case")).toBeEnabled();
  await auditLightAndDark(explorer);
  await page.keyboard.press("Escape");
  await auditLightAndDark(explorer);

  await flip(explorer, "Redact");
  await openDialog(explorer);
  await expect(page.getByRole("radio", { name: /^The whole document/ })).toBeDisabled();
  await expect(dialogOf(explorer).getByRole("textbox")).toHaveValue("");
  expect((await page.content()).match(PLANTED)).toBeNull();
});
