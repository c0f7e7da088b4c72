interface Field {
  /** The start of its code, which names its type. */
  code: string;
  /** The state outside this field, restored at its end. */
  inContents: boolean;
  outerMark: string | null;
}

const CODE_KEPT = 40;
const CONTENTS = /^\s*TOC\b/i;
const ORDINARY_TEXT = /^\s*(TOC|HYPERLINK|INDEX|BIBLIOGRAPHY)\b/i;

export const FIELD_CODE = "field code";

/** The fields that are open at a point in the text. They nest, and run on across paragraphs. */
export class Fields {
  inContents = false;
  mark: string | null = null;
  private readonly open: Field[] = [];

  begin(): void {
    this.open.push({ code: "", inContents: this.inContents, outerMark: this.mark });
    this.mark = FIELD_CODE;
  }

  addCode(text: string): void {
    const field = this.open.at(-1);
    if (field && field.code.length < CODE_KEPT) field.code = (field.code + text).trimStart();
  }

  separate(): void {
    const field = this.open.at(-1);
    if (!field) return;
    this.inContents ||= CONTENTS.test(field.code);
    this.mark = field.outerMark ?? (ORDINARY_TEXT.test(field.code) ? null : "field");
  }

  end(): void {
    const field = this.open.pop();
    this.inContents = field?.inContents ?? false;
    this.mark = field?.outerMark ?? null;
  }
}
