import { Refusal } from "../../../container/errors.ts";
import { listed } from "../../../lib/wording.ts";
import type { Control, Options } from "../../format.ts";
import type { Site } from "../read/page/site.ts";
import { type Device, splitSheetName } from "../read/sheet/conditions.ts";
import { readSheet, type Sheet } from "../read/sheet/sheet.ts";
import type { Viewport } from "../vocabulary/numbers.ts";
import type { CssSwitches } from "./rule-sets.ts";

export interface CssSettings {
  switches: CssSwitches;
  device: Device;
  /** The alternative sheet that was picked. */
  alternative: string | undefined;
  userSheet: Sheet | undefined;
  /** The ids of the sheets that are switched off. */
  off: Set<string>;
}

const MEDIA = ["screen", "print"];
/** Browsers match only the first two; the draft's time had the rest. */
const ALL_MEDIA = [...MEDIA, "speech", "aural", "braille", "embossed", "handheld", "projection", "tty", "tv"];
const DEFAULT_VIEWPORT = "1280x720";
const VIEWPORTS = ["375x667", "768x1024", "1024x768", DEFAULT_VIEWPORT, "1920x1080"];
const USER_SHEET = "(user)";

function viewportOf(text: string): Viewport {
  const [, width, height] = /^\s*([1-9]\d{0,4})\s*[x×]\s*([1-9]\d{0,4})\s*$/i.exec(text) ?? [];
  if (!width)
    throw new Refusal(`“${text}” is not a viewport. Give a width and a height in pixels, such as ${DEFAULT_VIEWPORT}.`);
  return { width: Number(width), height: Number(height) };
}

function mediumOf(text: string): string {
  if (ALL_MEDIA.includes(text.toLowerCase())) return text.toLowerCase();
  throw new Refusal(`“${text}” is not a medium. Choose from: ${ALL_MEDIA.join(", ")}.`);
}

/** Any name that either rule set knows is taken, so that a choice outlasts a change of rule set. */
function checkAlternative(site: Site, name: string): void {
  const titles = site.pages.flatMap(({ sheetElements }) =>
    sheetElements.map(({ element }) => element.attributes.get("title")),
  );
  const lists = [...site.sheets.values()].flatMap(({ imports, groups }) => [
    ...imports.map(({ media }) => media),
    ...groups.map(({ prelude }) => prelude),
  ]);
  const names = [
    ...new Set([...titles, ...lists.map((list) => splitSheetName(list).name)].flatMap((each) => each || [])),
  ];
  if (names.some((each) => each.toLowerCase() === name.toLowerCase())) return;
  const way =
    names.length > 0 ? `Choose from: ${listed(names, 12)}.` : "This document has none, so leave the choice out.";
  throw new Refusal(`There is no alternative sheet “${name}”. ${way}`);
}

function switchedOff(json: string): Set<string> {
  try {
    const ids: unknown = JSON.parse(json);
    if (Array.isArray(ids)) return new Set(ids.map(String));
  } catch {
    // Refused below.
  }
  throw new Refusal('The sheets to switch off must be a JSON list of their paths, such as ["site.css"].');
}

export function settingsOf(site: Site, switches: CssSwitches, options: Options): CssSettings {
  const { sheet, media, viewport, "user-css": text, "sheets-off": off } = options;
  if (sheet) checkAlternative(site, sheet);
  return {
    switches,
    device: { medium: mediumOf(media || "screen"), viewport: viewportOf(viewport || DEFAULT_VIEWPORT) },
    alternative: sheet || undefined,
    userSheet: text
      ? readSheet({ id: USER_SHEET, name: "User sheet", path: "user sheet", origin: "user", text, firstLine: 1 })
      : undefined,
    off: switchedOff(off || "[]"),
  };
}

function choice(
  id: string,
  label: string,
  value: string,
  offered: string[],
  show = (each: string): string => each,
): Control {
  const choices = [...new Set([...offered, value])].map((each) => ({ value: each, label: show(each) }));
  return { id, label, type: "choice", value, choices };
}

/** `alternatives` are the names that this rule set finds. */
export function controlsOf(site: Site, settings: CssSettings, alternatives: string[]): Control[] {
  const { device, alternative = "", userSheet, off } = settings;
  const sheets = [...site.sheets.values()].map(({ id, name }) => ({ value: id, label: name }));
  const controls: Control[] = [
    choice("media", "Medium", device.medium, MEDIA),
    choice("viewport", "Viewport", `${device.viewport.width}x${device.viewport.height}`, VIEWPORTS, (size) =>
      size.replace("x", " × "),
    ),
    { id: "user-css", label: "User sheet", type: "file", value: userSheet?.text ?? "", accept: ".css,text/css" },
  ];
  if (alternatives.length > 0 || alternative)
    controls.unshift(
      choice(
        "sheet",
        "Alternative sheet",
        alternative,
        ["", ...alternatives],
        (name) => name || "The page’s own choice",
      ),
    );
  if (sheets.length > 0)
    controls.push({ id: "sheets-off", label: "Sheets", type: "switches", off: [...off], choices: sheets });
  return controls;
}
