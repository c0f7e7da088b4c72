import type { Content, Item, Paragraph, Story } from "../../../cascade/content.ts";
import type { Embedded, Shape } from "../../../cascade/pages.ts";
import { SPECIAL_CHARACTER } from "../../../cascade/special-characters.ts";
import type { Ahead, Attributes, XmlHandler } from "../../../container/xml.ts";
import type { XmlElement } from "../../../container/xml-tree.ts";
import { entryOf } from "../../../lib/maps.ts";
import { CHARACTER } from "../kinds.ts";
import { Flow, type FlowPlace, type MarkupAt } from "./flow.ts";
import type { Layout } from "./layout.ts";
import { isSetAside, MARK, TRAIT } from "./marks.ts";
import { isPageItem, readPageItem } from "./page-items.ts";
import type { PlainParagraphs } from "./plain-paragraphs.ts";
import type { RangeMarkups } from "./ranges.ts";
import type { StyleSheet } from "./style-sheet.ts";
import { TableReader } from "./tables.ts";
import { PrunedTree } from "./trees.ts";

export interface Destination {
  content: Content;
  layout: Layout;
  runs: RangeMarkups;
  paragraphs: RangeMarkups;
  plain: PlainParagraphs;
  styles: StyleSheet;
}

/** An open element that changes what the text within it is. Mere wrappers, such as `XMLElement`, get no scope. */
interface Scope extends XmlElement {
  outer: Scope | undefined;
  level: number;
  flow: Flow;
  paragraphRange: Scope | undefined;
  characterRange: Scope | undefined;
  mark: string | null;
  /** Worked out at the first text, by when the range's `Properties` have been read. */
  run: MarkupAt | undefined;
  paragraph: MarkupAt | undefined;
  /** `flow.added` when this element opened, to tell whether it held any text. */
  addedBefore: number;
  table: TableReader | undefined;
  finish: (() => void) | undefined;
}

const NO_CHILDREN: XmlElement[] = [];
const CHANGES = new Map<string | undefined, string>([
  ["DeletedText", MARK.deleted],
  ["InsertedText", MARK.inserted],
  ["MovedText", MARK.moved],
]);
/** `<?ACE 18?>` is the character U+0018. */
const INSTRUCTIONS = new Set<string>(Object.values(SPECIAL_CHARACTER));
const PLACEHOLDER = "\uFEFF";

/** Streams the stories and spreads of one part into the content. */
export class ContentReader implements XmlHandler {
  private readonly to: Destination;
  private readonly part: string;
  private scope: Scope | undefined;
  /** The `Story` element, which may give its text defaults. */
  private story: Scope | undefined;
  private level = 0;
  private inContent = false;
  private keepsEmptyParagraphs = true;
  /** Set while an element is being read as a tree. */
  private branch: { tree: PrunedTree; level: number; use(element: XmlElement): void } | undefined;
  /** The last range that held no text: it gives an empty paragraph its formatting. */
  private emptyRange: Scope | undefined;
  /** A story's settings come before its text. */
  private storyDirection: Pick<Story, "vertical" | "rightToLeft"> = {};

  constructor(to: Destination, part: string) {
    this.to = to;
    this.part = part;
  }

  open(name: string, attributes: Attributes, at: number, ahead?: Ahead): void {
    this.level += 1;
    const { scope } = this;
    if (!this.branch) {
      if (!scope) this.openOutsideStory(name, attributes, at);
      else if (name === "Content") this.inContent = true;
      else if (name === "CharacterStyleRange") {
        const range = this.enter(scope.flow, name, attributes, at);
        range.characterRange = range;
      } else if (name === "Br") scope.flow.endParagraph(this.runOf(scope), this.paragraphOf(scope));
      else if (name === "ParagraphStyleRange") {
        const range = this.enter(scope.flow, name, attributes, at);
        range.paragraphRange = range;
        this.emptyRange = undefined;
      } else this.openInStory(scope, name, attributes, at);
    }
    if (this.branch) this.branch.tree.open(name, attributes, at);
    else if (ahead) this.readPlain(ahead);
  }

  close(name: string, ahead?: Ahead): void {
    const { branch, scope } = this;
    if (branch) {
      branch.tree.close();
      if (branch.level === this.level) {
        this.branch = undefined;
        if (branch.tree.root) branch.use(branch.tree.root);
      }
    } else if (scope?.level === this.level) this.leave(scope);
    else if (name === "Content") this.inContent = false;
    this.level -= 1;
    if (ahead && !this.branch) this.readPlain(ahead);
  }

  text(text: string): void {
    if (this.branch) this.branch.tree.text(text);
    else if (this.inContent && this.scope) {
      const visible = text.includes(PLACEHOLDER) ? text.replaceAll(PLACEHOLDER, "") : text;
      // In a run, "\n" is the paragraph's end. A line feed in the file is a forced line break.
      if (visible !== "") this.add(this.scope, visible.includes("\n") ? visible.replaceAll("\n", "\u2028") : visible);
    }
  }

  instruction(target: string, body: string): void {
    if (target !== "ACE" || !this.inContent || !this.scope) return;
    const marker = String.fromCharCode(Number.parseInt(body, 16));
    if (INSTRUCTIONS.has(marker)) this.add(this.scope, marker);
  }

  /** Keeps the text read so far, where a part breaks off. */
  finish(): void {
    while (this.scope) this.leave(this.scope);
  }

  private readPlain(ahead: Ahead): void {
    const { scope } = this;
    if (!scope || scope.paragraphRange || scope.characterRange || scope.mark !== null) return;
    if (scope.flow.isAtRest && !this.inContent) this.to.plain.read(ahead, scope.flow);
  }

  private openOutsideStory(name: string, attributes: Attributes, at: number): void {
    const { content, layout } = this.to;
    if (name === "Spread" || name === "MasterSpread") this.readTree((spread) => layout.addSpread(spread, this.part));
    else if (name === "Story" || name === "XmlStory") {
      this.keepsEmptyParagraphs = name === "Story";
      const title = name === "Story" ? undefined : "Unplaced XML";
      let added: Story | undefined;
      this.storyDirection = {};
      const story = (): Story => {
        added ??= Object.assign(layout.addStory(attributes.Self ?? this.part, this.part, title), this.storyDirection);
        return added;
      };
      this.story = this.enter(new Flow(content, { story, depth: 0 }), name, attributes, at);
    }
  }

  private openInStory(scope: Scope, name: string, attributes: Attributes, at: number): void {
    const { content, styles } = this.to;
    const { flow } = scope;
    const { story, parent, depth } = flow.place;
    const enter = (place?: FlowPlace): Scope =>
      this.enter(place ? new Flow(content, place) : flow, name, attributes, at);
    const markWithin = (entered: Scope, mark: string | undefined): void => {
      if (mark && (!isSetAside(entered.mark) || mark === MARK.deleted)) entered.mark = mark;
    };
    switch (name) {
      case "Properties":
      case "NestedStyle":
        this.readTree(this.level === scope.level + 1 ? (child) => this.adopt(scope, child) : () => {});
        break;
      case "Change":
        markWithin(enter(), CHANGES.get(attributes.ChangeType));
        break;
      case "HiddenText":
        markWithin(enter(), MARK.hidden);
        break;
      case "TextVariableInstance": {
        const variable = enter();
        markWithin(variable, MARK.variable);
        if (attributes.ResultText) this.add(variable, attributes.ResultText.replaceAll("\n", " "));
        break;
      }
      case "Note":
        markWithin(enter({ story, parent, depth: depth + 1, label: "Note" }), MARK.note);
        break;
      case "Footnote": {
        const note: Paragraph[] = [];
        this.addNoteReference(scope, name);
        this.embed(flow.lastCharacter(), { note });
        enter({ story, parent, depth: depth + 1, label: "Footnote", paragraphs: note });
        break;
      }
      case "Endnote":
        this.addNoteReference(scope, name);
        this.embed(flow.lastCharacter(), { note: [] });
        break;
      case "Table": {
        this.add(scope, SPECIAL_CHARACTER.table);
        const entered = enter();
        const table = new TableReader(content, entered, flow.place);
        this.embed(flow.lastCharacter(), { item: table.table });
        entered.table = table;
        entered.finish = (): void => table.finish();
        break;
      }
      case "Row":
        scope.table?.addRow(attributes);
        break;
      case "Column":
        scope.table?.addColumn(attributes);
        break;
      case "StoryPreference":
        this.storyDirection = {
          vertical: attributes.StoryOrientation === "Vertical",
          rightToLeft: attributes.StoryDirection === "RightToLeftDirection",
        };
        break;
      case "Cell":
        if (scope.table) this.openCell(scope.table, enter({ story, depth: 0 }));
        break;
      case "HyperlinkTextSource":
      case "CrossReferenceSource":
        styles.need(CHARACTER, attributes.AppliedCharacterStyle);
        break;
      default:
        if (isPageItem(name)) this.openAnchored(scope);
    }
  }

  /** The item of a graphic cell has no character of its own. */
  private openAnchored(scope: Scope): void {
    const { content, layout } = this.to;
    const { story, parent, depth } = scope.flow.place;
    if (scope.name !== "Cell") this.add(scope, SPECIAL_CHARACTER.anchor);
    const anchor = scope.name === "Cell" ? undefined : scope.flow.lastCharacter();
    this.readTree((element) => {
      const item = layout.addAnchored(story(), readPageItem(element, content.markups), anchor, parent, depth + 1);
      this.embed(anchor, { item });
    });
  }

  private embed(anchor: Shape["anchor"], held: { item: Item } | { note: Paragraph[] }): void {
    if (anchor)
      entryOf(this.to.content.embedded, anchor.paragraph, (): Embedded[] => []).push({
        ...held,
        offset: anchor.offset,
      });
  }

  private openCell(table: TableReader, scope: Scope): void {
    const cell = table.addCell(scope);
    scope.flow.place.parent = cell;
    scope.finish = (): void => table.finishCell(cell, scope);
  }

  private adopt(scope: Scope, child: XmlElement): void {
    if (scope.children === NO_CHILDREN) scope.children = [];
    scope.children.push(child);
    scope.run = undefined;
    scope.paragraph = undefined;
  }

  private readTree(use: (element: XmlElement) => void): void {
    this.branch = { tree: new PrunedTree(), level: this.level, use };
  }

  private enter(flow: Flow, name: string, attributes: Attributes, at: number): Scope {
    const outer = this.scope;
    const within = outer?.flow === flow ? outer : undefined;
    if (!within) outer?.flow.endRun();
    this.scope = {
      name,
      attributes,
      children: NO_CHILDREN,
      text: "",
      at,
      outer,
      level: this.level,
      flow,
      paragraphRange: within?.paragraphRange,
      characterRange: within?.characterRange,
      mark: outer?.mark ?? null,
      run: undefined,
      paragraph: undefined,
      addedBefore: flow.added,
      table: within?.table,
      finish: undefined,
    };
    return this.scope;
  }

  private leave(scope: Scope): void {
    const { flow, outer } = scope;
    if (flow.added === scope.addedBefore && this.keepsEmptyParagraphs) {
      if (scope.characterRange === scope) this.emptyRange = scope;
      else if (scope.paragraphRange === scope && flow.isBetweenParagraphs) {
        flow.add("", this.runOf(this.emptyRange ?? scope), this.paragraphOf(scope));
        flow.leaveParagraph();
      }
    }
    if (outer?.flow !== flow) flow.leaveParagraph();
    scope.finish?.();
    this.scope = outer;
  }

  private add(scope: Scope, text: string): void {
    scope.flow.add(text, this.runOf(scope), this.paragraphOf(scope));
  }

  /** InDesign gives a reference a range of its own, and writes on it the position that the note options chose. */
  private addNoteReference(scope: Scope, kind: string): void {
    if (!scope.run) {
      const { markup, at } = this.runOf(scope);
      const traits = new Map([...markup.traits, [TRAIT.noteReference, kind]]);
      if (markup.values.has("Position"))
        scope.run = { markup: this.to.content.markups.intern({ ...markup, traits }), at };
    }
    this.add(scope, SPECIAL_CHARACTER.noteReference);
  }

  private runOf(scope: Scope): MarkupAt {
    const range = scope.characterRange;
    scope.run ??= { markup: this.to.runs.of(range, scope.mark, this.story), at: (range ?? scope).at };
    return scope.run;
  }

  private paragraphOf(scope: Scope): MarkupAt {
    const holder = scope.paragraphRange ?? scope;
    holder.paragraph ??= { markup: this.to.paragraphs.of(scope.paragraphRange, null, this.story), at: holder.at };
    return holder.paragraph;
  }
}
