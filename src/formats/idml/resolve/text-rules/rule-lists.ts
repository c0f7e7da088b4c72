import { fold, type Stack } from "../../../../cascade/stack.ts";
import { capitalised } from "../../../../lib/wording.ts";
import type { TextRule } from "../../../format.ts";
import { CHARACTER } from "../../kinds.ts";
import { type Entry, entriesOf, GREP_STYLES, LINE_STYLES, NESTED_STYLES } from "../../read/lists.ts";
import type { StyleChains } from "../chains.ts";
import { lineCountWords, nestedWords } from "./rule-words.ts";

/** One entry of a list of nested, GREP or line styles. `style` is undefined where it applies none. */
export interface IdmlTextRule extends TextRule {
  layer: "nested-style" | "grep-style" | "line-style";
  /** "GREP style 2". */
  caption: string;
  /** The style that defines it, by name. */
  owner: string;
  /** `label` with a lower-case start, for use inside a sentence. */
  clause: string;
  entry: Entry;
  /** A GREP style's pattern. */
  expression: string;
}

export interface ParagraphRules {
  nested: IdmlTextRule[];
  /** Only those that apply a style, here and in `lines`. */
  grep: IdmlTextRule[];
  lines: IdmlTextRule[];
  /** `nested` and `grep`. */
  matching: IdmlTextRule[];
  /** How many characters the drop cap takes. */
  dropCap: number;
}

const NO_RULES: IdmlTextRule[] = [];

function wording(
  name: string,
  entry: Entry,
  number: number,
): Pick<IdmlTextRule, "layer" | "caption"> & { extent: string } {
  if (name === GREP_STYLES)
    return { layer: "grep-style", caption: `GREP style ${number}`, extent: `\`${entry.GrepExpression ?? ""}\`` };
  if (name === LINE_STYLES)
    return { layer: "line-style", caption: `line style ${number}`, extent: lineCountWords(entry) };
  return { layer: "nested-style", caption: `nested style ${number}`, extent: nestedWords(entry) };
}

/** Finds the rules in force. A list is inherited whole, so paragraphs that inherit one share its rules. */
export class RuleLists {
  private readonly chains: StyleChains;

  private readonly byList = new Map<string, IdmlTextRule[]>();

  constructor(chains: StyleChains) {
    this.chains = chains;
  }

  of(paragraph: Stack): ParagraphRules {
    const nested = this.list(paragraph, NESTED_STYLES);
    const grep = this.list(paragraph, GREP_STYLES).filter(({ style }) => style !== undefined);
    const setting = (name: string): number => Number(fold(paragraph, name).value) || 0;
    return {
      nested,
      grep,
      matching: nested.concat(grep),
      lines: this.list(paragraph, LINE_STYLES).filter(({ style }) => style !== undefined),
      dropCap: nested.length > 0 ? setting("DropCapCharacters") : 0,
    };
  }

  private list(paragraph: Stack, name: string): IdmlTextRule[] {
    const { winner } = fold(paragraph, name);
    if (!winner) return NO_RULES;
    const { block, value } = winner;
    const id = JSON.stringify([name, block.source, value]);
    let rules = this.byList.get(id);
    if (!rules) {
      const owner = block.source === null ? "this paragraph" : block.label;
      rules = entriesOf(value).map((entry, index) => this.rule(name, owner, entry, index + 1));
      this.byList.set(id, rules);
    }
    return rules;
  }

  private rule(name: string, owner: string, entry: Entry, number: number): IdmlTextRule {
    const found = this.chains.find(CHARACTER, entry.AppliedCharacterStyle);
    const style = found?.baseline || entry.Delimiter === "Repeat" ? undefined : found;
    const { layer, caption, extent } = wording(name, entry, number);
    const verb = layer === "line-style" ? "may apply" : "applies";
    const clause = `${caption} of ${owner}, ${extent}, ${verb} ${style?.name ?? "no style"}`;
    const key = `${clause} ${style?.id}`;
    const expression = entry.GrepExpression ?? "";
    return { key, label: capitalised(clause), style: style?.id, layer, caption, owner, clause, entry, expression };
  }
}
