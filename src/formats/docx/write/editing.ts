import type { EditableElement } from "../../../container/editable-element.ts";
import { Refusal } from "../../../container/errors.ts";
import type { Package } from "../../../container/package.ts";
import { PackageEditor, wholeText } from "../../../container/package-editor.ts";
import { freeId } from "../../changed-values.ts";
import type { Editing } from "../../editing.ts";
import type { WordDocument } from "../document.ts";
import { isBuiltIn } from "../read/built-in-styles.ts";
import { canonical, NAMESPACES } from "../read/namespaces.ts";
import { ROOT_RELATIONSHIPS } from "../read/relationships.ts";
import { elementPath } from "../resolve/merge-rules.ts";
import { editContent } from "./edit-content.ts";
import { editDefinitions } from "./edit-definitions.ts";
import { type Mentions, mentionsIn, tiesOf } from "./ties.ts";

const LONGEST_NAME = 253;
/** They tell what the text is or where it stands, and not how it should look. */
const OF_ONE_PLACE =
  /^(rPr\.(lang|rtl|cs|rFonts\.hint|noProof|webHidden|specVanish|oMath|fitText|eastAsianLayout|highlight)|pPr\.(numPr|framePr))(\.|$)/;
const FITS: Record<string, RegExp> = {
  character: /^rPr\./,
  paragraph: /^[pr]Pr\./,
  table: /^tblPr\.(jc|tblInd|tblBorders|tblCellMar|tblCellSpacing|shd)(\.|$)/,
};

/** New elements go by the usual prefixes, which the file may not declare. */
function declarePrefixes(root: EditableElement): void {
  const declared = (prefix: string): boolean => root.attributes[`xmlns:${prefix}`] !== undefined;
  const own = Object.values(root.attributes).find((uri) => uri.endsWith("wordprocessingml/main")) ?? NAMESPACES.w;
  if (!declared("w")) root.setAttribute("xmlns:w", own);
  if (declared("w14") || !root.descendants().some(({ name, at }) => at < 0 && name.startsWith("w14:"))) return;
  root.setAttribute("xmlns:w14", NAMESPACES.w14);
  root.setAttribute("xmlns:mc", NAMESPACES.mc);
  root.setAttribute("mc:Ignorable", `${root.attributes["mc:Ignorable"] ?? ""} w14`.trim());
}

/** Word refuses a file whose ending does not match its content type. */
function extensionOf(container: Package): string {
  const types = container.get("[Content_Types].xml");
  if (!types || !container.get(ROOT_RELATIONSHIPS))
    throw new Refusal(
      `The package lacks [Content_Types].xml or ${ROOT_RELATIONSHIPS}, without which Word would not open a copy. Open the whole file.`,
    );
  const text = wholeText(types);
  return `do${/template(\.macroEnabledTemplate)?\.main/.test(text) ? "t" : "c"}${/macroEnabled\w*\.main/.test(text) ? "m" : "x"}`;
}

export function editingOf(file: WordDocument, container: Package): Editing {
  const { sheet } = file.definitions;
  let mentions: Mentions | undefined;
  return {
    idFor: (_kind, name, isTaken) => freeId(name.replace(/[^A-Za-z\d]/g, "").slice(0, 60) || "Style", "", isTaken),

    whyNotName(name) {
      if (name.trim() === "") return "A style needs a name.";
      if (name.length > LONGEST_NAME) return `A style’s name has at most ${LONGEST_NAME} characters.`;
      if (/[\p{Cc}\\{};,]/u.test(name))
        return "Word allows no backslash, brace, semicolon or control character in a style’s name, and takes a comma for the start of another name.";
      return isBuiltIn(name.trim()) ? `Word keeps the name “${name}” for a style of its own.` : undefined;
    },

    fitsIn: (kind, name) => sheet.exists && FITS[kind]?.test(name) === true && !OF_ONE_PLACE.test(name),

    settingOf: (name) => elementPath(name).replace(/Cs$/, ""),

    references: () => [...file.definitions.numbering.styles, ...file.definitions.settings.styles],

    tiesOf(style) {
      mentions ??= mentionsIn(file, container);
      return tiesOf(style, file, mentions);
    },

    write(overlay, deflate) {
      const extension = extensionOf(container);
      const editor = new PackageEditor(container, canonical);
      editDefinitions(file.definitions, overlay, editor);
      editContent(file, overlay, editor);
      for (const { root } of editor.changedParts()) declarePrefixes(root);
      return { bytes: editor.zip(deflate), extension };
    },
  };
}
