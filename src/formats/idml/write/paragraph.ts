import type { Paragraph } from "../../../cascade/content.ts";
import type { Markup } from "../../../cascade/markup.ts";
import { SPECIAL_CHARACTER } from "../../../cascade/special-characters.ts";
import type { Part } from "../../../container/part.ts";
import { copyOf, element, type NewElement } from "../../../container/xml-node.ts";
import { redactText } from "../../../lib/redact-text.ts";
import type { IdmlDocument } from "../read/document.ts";
import { MARK } from "../read/marks.ts";
import { withoutPrivate } from "../read/source.ts";
import type { Visibility } from "../resolve/visibility.ts";
import { pathGeometry, specialCharacter } from "./elements.ts";
import { rangesAt } from "./read-ranges.ts";

const SPECIAL = new RegExp(`([\\n${Object.values(SPECIAL_CHARACTER).join("")}])`);
const ROOT_PARAGRAPH = { AppliedParagraphStyle: "ParagraphStyle/$ID/[No paragraph style]" };
const ROOT_CHARACTER = { AppliedCharacterStyle: "CharacterStyle/$ID/[No character style]" };

export function plainParagraph(...children: NewElement[]): NewElement {
  return element("ParagraphStyleRange", ROOT_PARAGRAPH, [element("CharacterStyleRange", ROOT_CHARACTER, children)]);
}

function specialContent(character: string): NewElement {
  return element("Content", {}, [specialCharacter(character)]);
}

function anchoredBox(Self: string): NewElement {
  const geometry = element("Properties", {}, [pathGeometry([0, 0, 12, 12])]);
  return element("Rectangle", { Self, ItemTransform: "1 0 0 1 0 0" }, [geometry]);
}

/** Writes one paragraph again. What is anchored in it becomes an empty stand-in, so that offsets and rules hold. */
export class ParagraphWriter {
  /** The text variables that the paragraph needs in the design map. */
  readonly variables: NewElement[] = [];
  private readonly document: IdmlDocument;
  private readonly visibility: Visibility;
  private readonly redact: boolean;
  private ids = 0;
  private isFootnote = false;

  constructor(document: IdmlDocument, visibility: Visibility, redact: boolean) {
    this.document = document;
    this.visibility = visibility;
    this.redact = redact;
  }

  write(paragraph: Paragraph): NewElement {
    const { content, container } = this.document;
    const runs = content.runsOf(paragraph);
    this.isFootnote = paragraph.label === "Footnote";
    const part = container.get(paragraph.story.part) as Part;
    const ranges = rangesAt(part, [paragraph.at, ...runs.map((run) => content.runs.at(run))]);
    const range = (name: string, at: number, inner: NewElement[]): NewElement => {
      const original = ranges.get(at);
      const copy = original?.name === name ? copyOf(this.redact ? withoutPrivate(original) : original) : element(name);
      return { ...copy, children: [...copy.children, ...inner] };
    };
    const written = runs.map((run) =>
      range("CharacterStyleRange", content.runs.at(run), this.run(content.markupOf(run), content.runs.text(run))),
    );
    const whole = range("ParagraphStyleRange", paragraph.at, written);
    if (this.isFootnote) return plainParagraph(element("Footnote", {}, [whole]));
    return content.markupOf(paragraph.firstRun).mark === MARK.note
      ? plainParagraph(element("Note", {}, [whole]))
      : whole;
  }

  private run(markup: Markup, original: string): NewElement[] {
    const text = this.redact ? redactText(original) : original;
    if (markup.mark === MARK.variable) return [this.variable(text)];
    const children = text.split(SPECIAL).flatMap((piece) => (piece === "" ? [] : this.piece(piece)));
    if (markup.mark === MARK.deleted) return [element("Change", { ChangeType: "DeletedText" }, children)];
    const isHidden = markup.mark === MARK.hidden && this.visibility.of(markup).hidden;
    return isHidden ? [element("HiddenText", {}, children)] : children;
  }

  private piece(text: string): NewElement {
    if (text === "\n") return element("Br");
    if (text === SPECIAL_CHARACTER.noteReference && !this.isFootnote)
      return element("Footnote", {}, [plainParagraph(specialContent(text))]);
    if (text === SPECIAL_CHARACTER.anchor) return anchoredBox(this.nextId());
    if (text === SPECIAL_CHARACTER.table) return this.table();
    return SPECIAL.test(text) ? specialContent(text) : element("Content", {}, [text]);
  }

  private table(): NewElement {
    const own = (Name: string): NewElement["attributes"] => ({ Self: this.nextId(), Name });
    return element(
      "Table",
      { Self: this.nextId(), HeaderRowCount: "0", FooterRowCount: "0", BodyRowCount: "1", ColumnCount: "1" },
      [
        element("Row", own("0")),
        element("Column", { ...own("0"), SingleColumnWidth: "72" }),
        element("Cell", { ...own("0:0"), RowSpan: "1", ColumnSpan: "1" }, [plainParagraph()]),
      ],
    );
  }

  private variable(text: string): NewElement {
    const Self = this.nextId();
    const Name = `Variable ${this.variables.length + 1}`;
    const contents = element("Properties", {}, [element("Contents", { type: "string" }, [text])]);
    const preference = element("CustomTextVariablePreference", {}, [contents]);
    this.variables.push(element("TextVariable", { Self, Name, VariableType: "CustomTextType" }, [preference]));
    return element("TextVariableInstance", {
      Self: this.nextId(),
      Name,
      ResultText: text,
      AssociatedTextVariable: Self,
    });
  }

  private nextId(): string {
    this.ids += 1;
    return `standIn${this.ids}`;
  }
}
