import { DamagedPart } from "../../../container/errors.ts";
import type { XmlElement } from "../../../container/xml-tree.ts";
import { entryOf } from "../../../lib/maps.ts";
import { withoutKey } from "./names.ts";
import { type Resources, readTree } from "./resources.ts";

/** On the machine that exported the file. `unknown` where the file does not say, as generated files seldom do. */
export type FontStatus = "installed" | "missing" | "unknown";

/** Each face, by its name. */
type Family = Map<string, { status: FontStatus; postScriptName: string | undefined; version: string | undefined }>;

const STATUSES = new Map<string | undefined, FontStatus>([
  ["Installed", "installed"],
  ["Substituted", "missing"],
  ["NotAvailable", "missing"],
  ["Fauxed", "missing"],
]);

/** InDesign adds the technology to a family's name where it has met the family in two. */
export const TECHNOLOGY = /\s*\((OTF|TT|T1)\)$/;

function addFamilies(root: XmlElement, families: Map<string, Family>): void {
  for (const { name, attributes, children } of root.children) {
    if (name !== "FontFamily" || !attributes.Name) continue;
    for (const key of [attributes.Name, attributes.Name.replace(TECHNOLOGY, "")]) {
      const family = entryOf(families, key, (): Family => new Map());
      for (const { FontStyleName = "", Status, PostScriptName, Version = "" } of children.map(
        (font) => font.attributes,
      )) {
        const face = withoutKey(FontStyleName);
        if (family.get(face)?.status !== "installed")
          family.set(face, {
            status: STATUSES.get(Status) ?? "unknown",
            postScriptName: withoutKey(PostScriptName ?? "") || undefined,
            version: /\d+\.\d+/.exec(Version)?.[0],
          });
      }
    }
  }
}

/** What Fonts.xml says of each font. It is read on the first question. */
export class Fonts {
  private readonly resources: Resources;
  private families: Map<string, Family> | undefined;

  constructor(resources: Resources) {
    this.resources = resources;
  }

  /** Without a face: installed if any of the family's faces is, and missing if all of them are. */
  statusOf(family: string, face?: string): FontStatus {
    const faces = this.family(family);
    const stated = face === undefined ? undefined : faces?.get(withoutKey(face))?.status;
    if (stated) return stated;
    const all = [...(faces?.values() ?? [])].map(({ status }) => status);
    if (all.length > 0 && all.every((status) => status === "missing")) return "missing";
    return face === undefined && all.includes("installed") ? "installed" : "unknown";
  }

  postScriptName(family: string, face: string): string | undefined {
    return this.family(family)?.get(withoutKey(face))?.postScriptName;
  }

  versionOf(family: string, face: string): string | undefined {
    return this.family(family)?.get(withoutKey(face))?.version;
  }

  /** Without the technology in their names. */
  get familyNames(): string[] {
    return [...this.all().keys()].filter((name) => !TECHNOLOGY.test(name));
  }

  facesOf(family: string): string[] {
    return [...(this.family(family)?.keys() ?? [])];
  }

  private family(name: string): Family | undefined {
    return this.all().get(name) ?? this.all().get(name.replace(TECHNOLOGY, ""));
  }

  private all(): Map<string, Family> {
    this.families ??= this.read();
    return this.families;
  }

  private read(): Map<string, Family> {
    const families = new Map<string, Family>();
    const { trees, fonts } = this.resources;
    addFamilies(trees[0].root, families);
    try {
      for (const part of fonts) Array.from(readTree(part, ({ root }) => addFamilies(root, families)));
    } catch (error) {
      // No value depends on this part, so its damage only leaves the fonts' status unknown.
      if (!(error instanceof DamagedPart)) throw error;
    }
    return families;
  }
}
