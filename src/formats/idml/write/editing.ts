import { headText } from "../../../container/encoding.ts";
import { PackageEditor } from "../../../container/package-editor.ts";
import type { Part } from "../../../container/part.ts";
import { freeId } from "../../changed-values.ts";
import type { Editing, Tie } from "../../editing.ts";
import { KINDS, type Kind } from "../kinds.ts";
import type { IdmlDocument } from "../read/document.ts";
import { isReservedName } from "../read/names.ts";
import { referencesIn } from "../read/references.ts";
import { isParagraphAttribute } from "../vocabulary/attributes.ts";
import { editStyles, escapedName } from "./edit-styles.ts";
import { editSwatches } from "./edit-swatches.ts";
import { editContent } from "./edit-text.ts";
import { MIMETYPE } from "./pack.ts";
import { tiesIn } from "./ties.ts";

/** They belong to one place: a pair of letters, a glyph, a list's restart, the words above a word. */
const OF_ONE_PLACE = /^(KerningValue|OpenTypeFeatures|GlyphForm|RubyFlag|Numbering(Continue|StartAt))$/;
/** Of paragraphs too, by InDesign's schema, though no rule of precedence depends on it. */
const NOT_OF_CHARACTER_STYLES =
  /^(Paragraph|Kinsoku|Mojikumi|AutoTcy|Applied(Numbering|Paragraph)|GridGyoudori|LeadingModel|BunriKinshi|Rensuuji|RotateSingleByte|TreatIdeographic|IgnoreEdge|MergeConsecutive|SpanSplit)|Hyphenation/;
/** By kind of style, what only the text, cell, table or object itself can hold. */
const STAYS_LOCAL: Record<string, (name: string) => boolean> = {
  paragraph: (name) => OF_ONE_PLACE.test(name),
  character: (name) => OF_ONE_PLACE.test(name) || isParagraphAttribute(name) || NOT_OF_CHARACTER_STYLES.test(name),
  cell: (name) => /Priority$|Span$|^Inner|^(Cell|Column)Type$|^WritingDirection$|^AllCell/.test(name),
  table: (name) =>
    !/Border|^(Start|End|Skip\w+Alternating)(Row|Column|Fill|Stroke)\w+|^Space(Before|After)$|^StrokeOrder$/.test(name),
  object: (name) =>
    /^(Gradient(Fill|Stroke)(Hilite|Length|Start)|ContentType|Visible|Locked|LocalDisplay|AllowOverrides|\w+LayoutConstraints|BeforeGrouping|FlexItem|Link)/.test(
      name,
    ),
};

export function editingOf(document: IdmlDocument): Editing {
  const { container, resources, styles } = document;
  let ties: Map<string, Set<Tie>> | undefined;
  return {
    idFor(kindId, name, isTaken) {
      const { element } = KINDS.find(({ id }) => id === kindId) as Kind;
      return freeId(`${element}/${escapedName(name).replaceAll("%", "%25").replaceAll(":", "%3a")}`, " ", isTaken);
    },

    whyNotName(name) {
      if (name.trim() === "") return "A style needs a name.";
      if (/\p{Cc}/u.test(name)) return "A style’s name can’t hold tabs, line ends or other control characters.";
      if (/[[\]]/.test(name) || isReservedName(name) || name.startsWith("$ID/"))
        return "InDesign keeps names with square brackets or “$ID/” for its own styles.";
      return undefined;
    },

    fitsIn: (kind, name) => STAYS_LOCAL[kind]?.(name) === false,

    references() {
      const all = new Set(
        [...styles.all.map(({ style }) => style), ...document.content.markups.all].map(({ values }) => values),
      );
      return [...all].flatMap(referencesIn).map(({ reference }) => reference);
    },

    tiesOf({ id }) {
      ties ??= tiesIn(document);
      return [...(ties.get(id) ?? [])];
    },

    write(overlay, deflate) {
      const editor = new PackageEditor(container);
      editStyles(styles, overlay, editor);
      editSwatches(document, overlay, editor);
      editContent(document, overlay, editor);
      const [{ part: path, root }] = resources.trees;
      if (root.children.some(({ name, attributes }) => name.includes(":") && attributes.src))
        return { bytes: editor.zip(deflate, MIMETYPE), extension: "idml" };
      const single = container.get(path) as Part;
      const isSnippet = /\.idms$/i.test(path) || /SnippetType="PageItem"/.test(headText(single));
      return { bytes: editor.bytesOf(single), extension: isSnippet ? "idms" : "icml" };
    },
  };
}
