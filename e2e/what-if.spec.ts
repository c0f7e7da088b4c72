import { buildDocx } from "../src/builders/docx.ts";
import { buildIdml } from "../src/builders/idml.ts";
import { leaflet } from "./documents.ts";
import { expect, test } from "./explorer.ts";

test("a change shows what it reaches and what shields the rest, and can be undone, redone and reset", async ({
  explorer,
  page,
}) => {
  await explorer.open(leaflet);
  await explorer.selectRun("Bring");
  await explorer.row("PointSize").dblclick();
  await explorer.tryValue("Body", "13 pt");
  await expect(explorer.row("PointSize")).toHaveAttribute("data-value", "13");
  await expect(page.getByText("Your file is not modified.")).toBeVisible();
  await expect(explorer.findings).toContainText("It changes 2 styles and 3 runs.");
  await expect(explorer.findings).toContainText("1 style and 1 run: no change, because Note sets its own Size.");
  await expect(explorer.findings).toContainText("1 run: no change, because Size is set by hand.");
  await expect(explorer.node("Note")).toContainText("shielded");
  expect(String((await explorer.download("Table as Markdown")).bytes)).toContain(
    "What if, not the file as it is: Set Size to 13 pt in Body.",
  );

  for (const [button, value] of [
    ["Undo", "10"],
    ["Redo", "13"],
    ["Reset", "10"],
  ]) {
    await explorer.button(button).click();
    await expect(explorer.row("PointSize")).toHaveAttribute("data-value", value);
  }
  await explorer.tryValue("Body", "large");
  await expect(explorer.provenance).toContainText("“large” is not a value of Size.");
});

test("a double click edits the row that it began on, though the table moves between its clicks", async ({
  explorer,
  page,
}) => {
  await explorer.open(leaflet);
  await explorer.selectRun("Bring");
  await explorer.row("PointSize").getByRole("button").click();
  await explorer.provenance.locator("[data-attribute]:not(.selected) th").first().hover();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await expect(explorer.provenance.getByLabel("Attribute", { exact: true })).toHaveValue("Size");
});

test("an override is cleared, and another style applied", async ({ explorer }) => {
  await explorer.open(leaflet);
  await explorer.selectRun("promptly");
  await explorer.button("What if").click();
  await explorer.button("Clear override").click();
  await expect(explorer.row("PointSize")).toHaveAttribute("data-value", "11");
  await explorer.provenance.getByLabel("Character style").selectOption({ label: "Figures" });
  await expect(explorer.row("PointSize")).toHaveAttribute("data-value", "10");
});

test("a style gets another parent by drag, and by keyboard, even where that closes a loop", async ({
  explorer,
  page,
}) => {
  await explorer.open(leaflet);
  await explorer.selectRun("Doors");
  await explorer.node("Indented").dragTo(explorer.node("Heading"));
  await expect(explorer.row("PointSize")).toHaveAttribute("data-value", "20");

  await explorer.node("Heading").click();
  await page.keyboard.press("b");
  await expect(explorer.provenance.getByLabel("Based on")).toBeFocused();
  await page.keyboard.type("Indented");
  await expect(explorer.graph.locator('[data-problem="cycle"]')).toHaveCount(2);
});

test("Escape leaves the list of parents, and the next Down changes nothing", async ({ explorer, page }) => {
  await explorer.open(leaflet);
  await explorer.node("Heading").click();
  await page.keyboard.press("b");
  await expect(explorer.provenance.getByLabel("Based on")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(explorer.graph.locator("[data-entry]")).toBeFocused();
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("ArrowDown");
  await expect(explorer.provenance.locator(".selection-title")).toHaveText("Heading");
  await expect(page.getByText("Your file is not modified.")).toHaveCount(0);
});

const menu = {
  name: "menu.idml",
  bytes: buildIdml({
    preferences: { "ViewPreference.HorizontalMeasurementUnits": "Millimeters" },
    characterStyles: [
      { name: "Small", values: { PointSize: 8 } },
      { name: "Large", values: { PointSize: 16 } },
    ],
    paragraphStyles: [{ name: "Dish", values: { PointSize: 10, LeftIndent: 72 } }],
    stories: [{ paragraphs: [{ style: "Dish", runs: ["Soup: 450 crowns"] }] }],
  }),
};

test("only attributes and values that the format has are taken, as its users type them", async ({ explorer, page }) => {
  await explorer.open(menu);
  await explorer.button("What if").click();
  const attribute = explorer.provenance.getByLabel("Attribute", { exact: true });
  const fault = explorer.provenance.getByRole("status");

  await attribute.fill("Fnt size");
  await explorer.tryValue("Dish", "14");
  await expect(fault).toContainText("There is no attribute “Fnt size”.");
  await explorer.button("Did you mean Size?").click();
  await expect(attribute).toHaveValue("Size");
  await explorer.tryValue("Dish", "-5");
  await expect(fault).toContainText("from 0.1 pt to 1296 pt");
  await attribute.fill("GREP styles");
  await explorer.tryValue("Dish", "\\d+");
  await expect(fault).toContainText("is not a value of GREP styles");
  await attribute.fill("Alignment");
  await explorer.tryValue("By hand, on this text", "Center");
  await expect(fault).toContainText("Alignment belongs to the whole paragraph");
  await expect(page.getByText("Your file is not modified.")).toHaveCount(0);

  await explorer.tryValue("Dish", "Center");
  await expect(explorer.row("Justification")).toHaveAttribute("data-value", "CenterAlign");
  await attribute.fill("Font size");
  await explorer.tryValue("Dish", "1p2");
  await expect(explorer.row("PointSize")).toHaveAttribute("data-value", "14");

  // The new attribute's value arrives after the focus, and typing still replaces it.
  const value = explorer.provenance.getByLabel("Value", { exact: true });
  await attribute.fill("Left indent");
  await value.focus();
  await expect(value).toHaveValue("25.4 mm");
  await page.keyboard.type("p6");
  await expect(value).toHaveValue("p6");
});

test("GREP styles are added, reordered and deleted, and an invalid pattern is named", async ({ explorer }) => {
  await explorer.open(menu);
  await explorer.button("What if").click();
  await explorer.provenance.getByLabel("Attribute", { exact: true }).fill("GREP styles");
  await explorer.provenance.getByLabel("Attribute", { exact: true }).press("Enter");
  await explorer.provenance.getByLabel("Layer", { exact: true }).selectOption({ label: "Dish" });
  const rule = (number: number) => explorer.provenance.getByRole("group", { name: `GREP style ${number}` });

  await explorer.button("Edit list").click();
  await explorer.button("Add GREP style").click();
  await rule(1).getByLabel("Pattern").fill("\\d+");
  await explorer.button("Add GREP style").click();
  await rule(2).getByLabel("Style to apply").selectOption({ label: "Large" });
  await rule(2).getByLabel("Pattern").fill("(450");
  await explorer.button("Try it").click();
  await expect(rule(2)).toContainText("The pattern is not valid: a bracket is never closed.");
  await rule(2).getByLabel("Pattern").fill("450");
  await explorer.button("Try it").click();
  await expect(explorer.run("450")).toHaveText("450");
  await explorer.selectRun("450");
  await expect(explorer.row("PointSize")).toHaveAttribute("data-value", "16");

  await explorer.button("Edit list").click();
  await rule(2).getByRole("button", { name: "Move up" }).click();
  await explorer.button("Try it").click();
  await expect(explorer.row("PointSize")).toHaveAttribute("data-value", "8");

  await explorer.button("Edit list").click();
  await rule(2).getByRole("button", { name: "Delete" }).click();
  await explorer.button("Try it").click();
  await expect(explorer.row("PointSize")).toHaveAttribute("data-value", "16");
});

test("a nested style is made up to a typed character", async ({ explorer }) => {
  await explorer.open(menu);
  await explorer.button("What if").click();
  const field = (name: string) => explorer.provenance.getByLabel(name, { exact: true });
  await field("Attribute").fill("Nested styles");
  await field("Attribute").press("Enter");
  await explorer.button("Edit list").click();
  await explorer.button("Add nested style").click();
  await field("Extent").selectOption({ label: "up to" });
  await field("Delimiter").selectOption({ label: "of the characters…" });
  await field("Characters").fill(":");
  await explorer.button("Try it").click();
  await expect(explorer.run("Soup")).toHaveText("Soup");
  await expect(explorer.row("AllNestedStyles")).toContainText("Small up to “:”");
  await expect(explorer.row("PointSize")).toHaveAttribute("data-value", "8");
});

test("lengths are in the document's units, and in points after a click", async ({ explorer, page }) => {
  await explorer.open(menu);
  await explorer.row("LeftIndent").locator(".winning").dblclick();
  const value = explorer.provenance.getByLabel("Value", { exact: true });
  await expect(value).toHaveValue("25.4 mm");
  await explorer.tryValue("Dish", "12.7");
  await expect(explorer.row("LeftIndent")).toHaveAttribute("data-value", "36");
  await expect(explorer.provenance).toContainText("Left indent is 12.7 mm");
  await expect(explorer.row("PointSize")).toContainText("10 pt");

  await explorer.button("pt").click();
  await expect(explorer.provenance).toContainText("Left indent is 36 pt");
  await expect(value).toHaveValue("36 pt");
  await expect(page).toHaveURL(/option\.units=points/);
  await explorer.button("mm").click();
  await expect(value).toHaveValue("12.7 mm");
});

test("it works in Word and in CSS", async ({ explorer }) => {
  const styles = [{ id: "Quote", values: { "rPr.sz": 22 } }];
  await explorer.open({ name: "a.docx", bytes: buildDocx({ styles, body: [{ style: "Quote", runs: ["Said"] }] }) });
  await explorer.row("rPr.sz").locator(".winning").dblclick();
  await explorer.tryValue("Quote", "15");
  await expect(explorer.row("rPr.sz")).toHaveAttribute("data-value", "30");

  await explorer.open({
    name: "a.html",
    bytes: "<!doctype html><style>p { color: red } .a { color: blue }</style><p class=a>Ink",
  });
  await explorer.row("color").locator(".winning").dblclick();
  await explorer.button("Remove").click();
  await expect(explorer.row("color")).toHaveAttribute("data-value", "red");
  await explorer.provenance.getByLabel("Attribute", { exact: true }).fill("letter-spacing");
  await explorer.provenance.getByLabel("Attribute", { exact: true }).press("Enter");
  await expect(explorer.provenance).toContainText("letter-spacing is");
  await explorer.tryValue("p", "2px");
  await expect(explorer.row("letter-spacing")).toHaveAttribute("data-value", "2px");
  await explorer.tryValue("By hand, on this element", "3px");
  await expect(explorer.row("letter-spacing")).toHaveAttribute("data-value", "3px");
  await explorer.button("Clear override").click();
  await expect(explorer.row("letter-spacing")).toHaveAttribute("data-value", "2px");
});

test("stepping through fills the slots, and lights each style up to the missing parent", async ({ explorer }) => {
  await explorer.openSample("Broken styles");
  await explorer.find("Photograph");
  await expect(explorer.node("Credit")).toHaveAttribute("data-in-chain");
  await explorer.button("Step through").click();
  const empty = explorer.row("FontStyle").getByLabel("empty so far");
  const next = async (until) => {
    await expect(async () => {
      await explorer.button("Next layer").click();
      await expect(explorer.provenance.locator(".why")).toContainText(until, { timeout: 300 });
    }).toPass();
  };
  await next("Credit");
  await expect(empty).toBeVisible();
  await expect(explorer.node("Caption")).not.toHaveAttribute("data-in-chain");
  await next("Caption");
  await expect(empty).toHaveCount(0);
  await expect(explorer.node("Caption")).toHaveAttribute("data-in-chain");
  await expect(explorer.provenance).toContainText("It fills Font style. Its parent, “Small Print”, is missing");
});

test("a term explains itself in place", async ({ explorer, page }) => {
  await explorer.open(leaflet);
  await explorer.button("set by hand").click();
  await expect(page.getByText("It beats every style")).toBeVisible();
});
