import type { Content, Item, Paragraph, Story } from "../../../cascade/content.ts";
import type { Markup } from "../../../cascade/markup.ts";
import { baseName } from "../../../container/paths.ts";
import { type Element, holdsNoText, labelOf } from "./page/element.ts";
import type { Page, Site } from "./page/site.ts";
import { agentSheet } from "./sheet/agent-sheet.ts";
import { keysOf, matchesIn, type SelectorMatch } from "./sheet/match.ts";
import { PSEUDO_ELEMENTS } from "./sheet/pseudo-classes.ts";
import type { Sheet } from "./sheet/sheet.ts";

/** The element or pseudo-element that an item of the content stands for. */
export interface ElementRef {
  page: Page;
  element: Element;
  pseudoElement?: string;
}

/** No two elements are sure to match the same rules, so each has markup of its own, which names its item. */
const ITEM_TRAIT = "item";
const ELEMENTS_PER_STEP = 500;

export const itemIndexOf = (markup: Markup): number => Number(markup.traits.get(ITEM_TRAIT));

/** Sheets set `box-sizing` on every `::before`; one is listed only if it can exist. */
function canExist(pseudoElement: string, element: Element, { rule, selector }: SelectorMatch): boolean {
  if (pseudoElement === "before" || pseudoElement === "after")
    return rule.declarations.some(({ name }) => /^content$/i.test(name));
  if (rule.sheet.origin === "user-agent") return false;
  return pseudoElement !== "marker" || selector.key !== "*" || /^(li|summary)$/.test(element.name);
}

function pseudoElementFinder(site: Site, page: Page): (element: Element) => string[] {
  const sheets = new Set<Sheet | undefined>([
    agentSheet(page.mode === "quirks"),
    ...page.sheetElements.map(({ sheet }) => sheet),
  ]);
  for (const sheet of sheets) for (const each of sheet?.imports ?? []) sheets.add(site.imports.get(each)?.sheet);
  const styled = [...sheets].flatMap((sheet) =>
    sheet ? PSEUDO_ELEMENTS.filter((name) => sheet.pseudoElements.has(name)).map((name) => ({ sheet, name })) : [],
  );
  return (element) => {
    const keys = keysOf(element);
    const found = styled.filter(({ sheet, name }) =>
      matchesIn(sheet, element, keys, page.mode, name).some((match) => canExist(name, element, match)),
    );
    return PSEUDO_ELEMENTS.filter((name) => found.some((each) => each.name === name));
  };
}

const keepsSpace = (element: Element): boolean => /^(pre|textarea|listing|xmp)$/.test(element.name);

class PageReader {
  private readonly content: Content;
  private readonly elementRefs: ElementRef[];
  private readonly page: Page;
  private readonly story: Story;
  private readonly pseudoElementsOf: (element: Element) => string[];
  private readonly markups: Record<"run" | "paragraph", Markup>;

  constructor(site: Site, page: Page, content: Content, elementRefs: ElementRef[]) {
    this.content = content;
    this.elementRefs = elementRefs;
    this.page = page;
    this.story = content.addStory({ id: page.path, part: page.path, title: baseName(page.path) });
    this.pseudoElementsOf = pseudoElementFinder(site, page);
    this.markups = {
      run: content.markups.intern({ role: "run" }),
      paragraph: content.markups.intern({ role: "paragraph" }),
    };
  }

  /** Pauses now and then with the number of elements read. */
  *read(): Generator<number> {
    const pending = [this.visit(this.page.root, undefined, false)];
    for (let top = pending.at(-1); top; top = pending.at(-1)) {
      const { done, value } = top.next();
      if (done) pending.pop();
      else {
        pending.push(this.visit(...value));
        if (value[0].number % ELEMENTS_PER_STEP === 0) yield value[0].number;
      }
    }
  }

  /** Hands each child back to `read`, so that depth costs no recursion. */
  private *visit(element: Element, parent: Item | undefined, inPre: boolean): Generator<[Element, Item, boolean]> {
    const item = this.addItem(element, parent);
    const pre = inPre || keepsSpace(element);
    const pseudoElements = this.pseudoElementsOf(element);
    const addPseudoElements = (names: string[]): void => {
      for (const name of names) this.addParagraph(this.addItem(element, item, name), true);
    };
    let line: Paragraph | undefined = this.addParagraph(item, true);
    addPseudoElements(pseudoElements.filter((name) => name !== "after"));
    for (const piece of element.content) {
      if (typeof piece !== "string") {
        line = undefined;
        yield [piece, item, pre];
      } else if (/[^ \t\n\f\r]/.test(piece) && !holdsNoText(element)) {
        line ??= this.addParagraph(item, false);
        this.content.addRun(line, this.markups.run, pre ? piece : piece.replace(/[ \t\n\f\r]+/g, " "), item.at);
      }
    }
    addPseudoElements(pseudoElements.filter((name) => name === "after"));
  }

  private addItem(element: Element, parent: Item | undefined, pseudoElement?: string): Item {
    const traits = new Map([[ITEM_TRAIT, String(this.elementRefs.length)]]);
    const id = element.attributes.get("id") || undefined;
    const suffix = pseudoElement ? `::${pseudoElement}` : "";
    this.elementRefs.push({ page: this.page, element, pseudoElement });
    return this.content.addItem({
      type: "element",
      story: this.story,
      markup: this.content.markups.intern({ role: "element", traits }),
      at: element.number,
      parent,
      depth: element.depth + (pseudoElement ? 1 : 0),
      id: id && id + suffix,
      label: suffix || labelOf(element),
    });
  }

  private addParagraph(item: Item, heads: boolean): Paragraph {
    const { story, at, depth } = item;
    return this.content.addParagraph({
      story,
      markup: this.markups.paragraph,
      at,
      parent: item,
      outer: item,
      depth,
      heads: heads ? item : undefined,
    });
  }
}

/** Fills `content`, and `elementRefs` with an entry for each item. */
export function* readContent(site: Site, content: Content, elementRefs: ElementRef[]): Generator<number> {
  const total = site.pages.reduce((sum, { elements }) => sum + elements.length, 0);
  let before = 0;
  for (const page of site.pages) {
    for (const done of new PageReader(site, page, content, elementRefs).read()) yield (before + done) / total;
    before += page.elements.length;
    yield before / total;
  }
}
