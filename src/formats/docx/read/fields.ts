import type { Properties } from "./property-collector.ts";

interface Field {
  /** The start of its code, which names its type. */
  code: string;
  /** Those of the run in which its code starts. */
  properties: Properties | undefined;
  inResult: boolean;
  /** The state outside this field, restored at its end. */
  inContents: boolean;
  outerMark: string | null;
}

const CODE_KEPT = 80;
const CONTENTS = /^\s*TOC\b/i;
const ORDINARY_TEXT = /^\s*(TOC|HYPERLINK|INDEX|BIBLIOGRAPHY)\b/i;
const REWRITTEN_PAGE_NUMBER = /^(PAGE|NUMPAGES)\b(?!.*MERGEFORMAT)/is;

export const FIELD_CODE = "field code";

/** The fields that are open at a point in the text. They nest, and run on across paragraphs. */
export class Fields {
  inContents = false;
  mark: string | null = null;
  private readonly open: Field[] = [];

  begin(): void {
    this.open.push({
      code: "",
      properties: undefined,
      inResult: false,
      inContents: this.inContents,
      outerMark: this.mark,
    });
    this.mark = FIELD_CODE;
  }

  addCode(text: string, properties?: Properties): void {
    const field = this.open.at(-1);
    if (field?.code === "") field.properties = properties;
    if (field && field.code.length < CODE_KEPT) field.code = (field.code + text).trimStart();
  }

  separate(): void {
    const field = this.open.at(-1);
    if (!field) return;
    field.inResult = true;
    this.inContents ||= CONTENTS.test(field.code);
    this.mark = field.outerMark ?? (ORDINARY_TEXT.test(field.code) ? null : "field");
  }

  /** Inside a page number that Word writes anew: the formatting of its code, which the new number takes. */
  pageNumberProperties(): Properties | undefined {
    const field = this.open.at(-1);
    return field?.inResult && REWRITTEN_PAGE_NUMBER.test(field.code) ? field.properties : undefined;
  }

  end(): void {
    const field = this.open.pop();
    this.inContents = field?.inContents ?? false;
    this.mark = field?.outerMark ?? null;
  }
}
