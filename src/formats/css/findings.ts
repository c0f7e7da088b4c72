import type { Item } from "../../cascade/content.ts";
import type { Finding } from "../../cascade/finding.ts";
import { entryOf } from "../../lib/maps.ts";
import { capitalised, counted, listed, shortened } from "../../lib/wording.ts";
import type { Target as ItemTarget } from "./read/content.ts";
import type { Site, Target } from "./read/page/site.ts";
import type { RawDeclaration } from "./read/sheet/parse-sheet.ts";
import { type Dropped, type Import, placeIn, type Sheet } from "./read/sheet/sheet.ts";
import { importCycles } from "./resolve/graph.ts";
import { type Dialect, judged } from "./resolve/longhands.ts";
import { DEEPEST_IMPORT, MOST_IMPORTS } from "./resolve/page-sheets.ts";
import { declarationsIn } from "./resolve/rule-layers.ts";
import { UNKNOWN_UNIT } from "./resolve/values/numbers.ts";
import { isCustom, longhandsOf } from "./resolve/values/properties.ts";
import { splitShorthand } from "./resolve/values/shorthands.ts";
import { hasSubstitution, WIDE_KEYWORD } from "./resolve/values/validity.ts";
import { UNKNOWN_FUNCTION } from "./resolve/values/variables.ts";

const LONGEST_QUOTE = 60;
const quoted = (text: string): string => `“${shortened(text.replace(/\s+/g, " "), LONGEST_QUOTE)}”`;

function cycleFinding(members: Sheet[]): Finding {
  const names = listed(members.map(({ name }) => name));
  return {
    code: "import-cycle",
    subjects: members.map(({ id }) => id),
    fault: members.length === 1 ? `${names} imports itself.` : `${names} import each other.`,
    consequence:
      "The import that closes the loop is ignored, so the order of the rules depends on which sheet is loaded first.",
    remedy: `Remove the @import of ${members[0]?.name} from ${members.at(-1)?.name}.`,
  };
}

export function linkFindings(site: Site): Finding[] {
  const missing = new Map<string, { target: Target; askers: Set<string> }>();
  const note = (target: Target | undefined, asker: string): void => {
    if (target && !target.sheet)
      entryOf(missing, target.id, () => ({ target, askers: new Set<string>() })).askers.add(asker);
  };
  for (const { path, attachments } of site.pages)
    for (const each of attachments) note(each, `${path}:${each.element.line}`);
  for (const sheet of site.sheets.values())
    for (const each of sheet.imports) note(site.imports.get(each), placeIn(sheet, each.at));
  const absent = [...missing.values()].map(
    ({ target: { id, remote }, askers }): Finding => ({
      code: "missing-import",
      subjects: [id],
      fault: `The sheet ${id}, asked for at ${listed([...askers])}, ${remote ? "is not a file of this document, and nothing is fetched" : "is not there"}.`,
      consequence: "Its rules are left out, so the values shown may differ from a browser’s.",
      remedy: remote
        ? "Save a copy beside the page and link to that."
        : "Open the page together with that sheet, or correct the address.",
    }),
  );
  return [...importCycles(site).map(cycleFinding), ...absent];
}

/** Gathers like faults into one finding for each sheet or page, with the places where they occur. */
export class FaultList {
  private readonly faults = new Map<string, { finding: Finding; places: string[] }>();

  /** The finding's `fault` lacks its places and its full stop. */
  private add(finding: Finding, place: string): void {
    entryOf(this.faults, `${finding.subjects[0]} ${finding.fault}`, () => ({
      finding,
      places: [] as string[],
    })).places.push(place);
  }

  private unsupported(subject: string, what: string, consequence: string, place: string): void {
    const remedy = "Check these values in a browser.";
    this.add(
      { code: "unsupported", subjects: [subject], fault: `${what} is not worked out`, consequence, remedy },
      place,
    );
  }

  private addDeclaration(
    declaration: RawDeclaration,
    dialect: Dialect,
    subject: string,
    place: () => string,
    item?: Item,
  ): void {
    const { name, value, fault } = judged(declaration, dialect);
    if (fault?.foreign || isCustom(name)) return;
    if (fault) {
      const finding: Finding = {
        code: "invalid-declaration",
        subjects: [subject],
        fault: `${quoted(`${declaration.name}: ${value}`)} has no effect`,
        consequence: `${capitalised(fault.reason)}, so the declaration is dropped.`,
        remedy: "Correct or remove it.",
        attribute: longhandsOf(name)?.[0] ?? name,
        place: item,
      };
      this.add(finding, place());
      return;
    }
    const unit = /url\(|["']/i.test(value) ? undefined : UNKNOWN_UNIT.exec(value)?.[1];
    const called = name === "content" ? undefined : UNKNOWN_FUNCTION.exec(value)?.[1];
    const unsplit =
      /^(grid|font$|mask|offset|border-image)/.test(name) &&
      longhandsOf(name) &&
      !WIDE_KEYWORD.test(value) &&
      !hasSubstitution(value) &&
      !splitShorthand(name, value);
    const what =
      (unit && `The unit ${unit}`) ?? (called && `The function ${called}()`) ?? (unsplit && `This form of ${name}`);
    if (what)
      this.unsupported(subject, what, "The declaration competes as usual, but has no computed value here.", place());
  }

  private addDropped(sheet: Sheet, { cause, text, at }: Dropped): void {
    const place = placeIn(sheet, at);
    const invalid = (fault: string, consequence: string, remedy: string): void =>
      this.add({ code: "invalid-declaration", subjects: [sheet.id], fault, consequence, remedy }, place);
    if (cause === "late-import")
      invalid(
        `The @import of ${text} comes after other rules`,
        "It is ignored there.",
        "Move it to the top of the sheet.",
      );
    else if (cause === "layer-name")
      invalid(
        `${quoted(text)} is not a layer’s name`,
        "The rules in that @layer are dropped.",
        "Give it one name, with no space.",
      );
    else if (cause === "selector" && !/:-(moz|ms|o|webkit)-/.test(text))
      invalid(
        `The selector ${quoted(text)} is not valid`,
        "The whole rule is dropped.",
        "Correct it, or look for a stray bracket or semicolon before it, or a missing @namespace.",
      );
    else if (cause !== "selector")
      this.unsupported(
        sheet.id,
        cause === "nesting" ? "Nesting over 64 deep" : `The rule ${text}`,
        "What it holds is left out.",
        place,
      );
  }

  addSheet(sheet: Sheet, dialect: Dialect): void {
    const leftOut = "The rules that hang on it are shown as inactive, and may apply in a browser.";
    for (const { selectors, declarations, at } of sheet.rules) {
      const undecided = selectors.find((selector) => selector.undecided)?.undecided;
      if (undecided) this.unsupported(sheet.id, `The state :${undecided}`, leftOut, placeIn(sheet, at));
      for (const each of declarations) this.addDeclaration(each, dialect, sheet.id, () => placeIn(sheet, each.at));
    }
    for (const { name, at } of sheet.groups)
      if (name === "container" || name === "scope") this.unsupported(sheet.id, `@${name}`, leftOut, placeIn(sheet, at));
    for (const dropped of sheet.dropped) this.addDropped(sheet, dropped);
    for (const { at } of sheet.origin === "user" ? sheet.imports : [])
      this.unsupported(sheet.id, "An @import in the user sheet", "That sheet is left out.", placeIn(sheet, at));
  }

  addStyleAttribute({ page, element }: ItemTarget, item: Item, dialect: Dialect): void {
    for (const each of declarationsIn(element.attributes.get("style") ?? ""))
      this.addDeclaration(each, dialect, page.path, () => `${page.path}:${element.line}`, item);
  }

  addUnreadImport(sheet: Sheet, { at }: Import): void {
    const what = `An @import over ${DEEPEST_IMPORT} deep, or past the first ${counted(MOST_IMPORTS, "import")} of a page,`;
    this.unsupported(sheet.id, what, "That sheet is left out.", placeIn(sheet, at));
  }

  findings(): Finding[] {
    return [...this.faults.values()].map(({ finding, places }) => ({
      ...finding,
      fault: `${finding.fault} (${listed([...new Set(places)])}).`,
    }));
  }
}
