import type { Story } from "../../../cascade/content.ts";
import type { Attributes, XmlHandler } from "../../../container/xml.ts";
import { TreeBuilder } from "../../../container/xml-tree.ts";
import { detached } from "../../../lib/detached.ts";
import { Flow, type FlowOptions, type ReadContext } from "./flow.ts";
import { supportsChoice } from "./namespaces.ts";
import { type PropertyCollector, REVISION_MARKS } from "./property-collector.ts";
import { characterOf, textAsRead } from "./run-content.ts";
import { recordRunContent } from "./run-records.ts";
import { readSection } from "./sections.ts";
import { addShapeProperties, SHAPE_PROPERTIES, type TextBox } from "./text-box.ts";

const FLOW_LABELS: ReadonlyMap<string, string> = new Map([
  ["w:txbxContent", "Text box"],
  ["w:footnote", "Footnote"],
  ["w:endnote", "Endnote"],
  ["w:comment", "Comment"],
]);
const WRAPPER_MARKS = new Map([...REVISION_MARKS, ["w:rt", "ruby"], ["m:oMath", "equation"]]);
const PROPERTY_ELEMENTS = new Set(["w:rPr", "w:pPr", "w:tblPr", "w:tblPrEx", "w:trPr", "w:tcPr"]);
/** They hold properties that format no text. */
const SKIPPED = new Set(["w:sdtPr", "w:sdtEndPr", "w:tblGrid", "w:rubyPr", "m:ctrlPr", "w:ffData"]);

/** Streams one part's text into the content. Wrappers that it does not know are read through. */
export class StoryReader implements XmlHandler {
  /** Embedded documents, which Word imports on opening and which are not read here. */
  embeddedFiles = 0;
  private readonly context: ReadContext;
  private readonly isBody: boolean;
  private readonly collector: PropertyCollector;
  private flow: Flow;
  private readonly outerFlows: Flow[] = [];
  /** For each open `mc:AlternateContent`, whether a branch has been taken. */
  private readonly chosen: boolean[] = [];
  /** Takes the events of a section's or a shape's properties. */
  private tree: TreeBuilder | undefined;
  /** The shape that is open, until its text box takes it. */
  private shape: TextBox | undefined;
  private skipping = 0;
  private collecting = false;
  private depth = 0;
  /** The open elements that have an `xml:space`, which holds for all inside them. */
  private readonly spaceModes: { depth: number; preserve: boolean }[] = [];
  private characters = "";

  constructor(context: ReadContext, part: string, title: string, isBody: boolean) {
    let added: Story | undefined;
    // Added with its first paragraph, as most documents have a notes part with no notes.
    const story = (): Story => {
      added ??= context.content.addStory({ id: part, part, title });
      return added;
    };
    if (isBody) story();
    this.context = context;
    this.isBody = isBody;
    this.collector = context.collector;
    this.collector.reset();
    this.flow = new Flow(context, { story });
  }

  open(name: string, attributes: Attributes, at: number): void {
    this.depth += 1;
    const space = attributes["xml:space"];
    if (space !== undefined) this.spaceModes.push({ depth: this.depth, preserve: space === "preserve" });
    if (this.skipping > 0) this.skipping += 1;
    else if (this.tree) this.tree.open(name, attributes, at);
    else if (name === "w:sectPr") this.openTree(name, attributes, at);
    else if (this.collector.depth > 0) this.collector.open(name, attributes);
    else if (name === "w:r" || name === "m:r") this.flow.openRun(at);
    else if (name === "w:t" || name === "w:delText" || name === "m:t") this.collecting = true;
    else if (name === "w:p") this.flow.openParagraph(at);
    else if (PROPERTY_ELEMENTS.has(name)) this.collector.open(name, attributes);
    else this.openOther(name, attributes, at);
  }

  close(name: string): void {
    if (this.skipping > 0) this.skipping -= 1;
    else if (this.tree) this.closeInTree(this.tree);
    else if (this.collector.depth > 0) {
      const properties = this.collector.close();
      if (properties) this.flow.setProperties(name, properties);
    } else if (this.collecting) {
      if (name === "w:instrText" || name === "w:delInstrText") this.flow.addCode(this.characters);
      else this.flow.addText(textAsRead(this.characters, this.spaceModes.at(-1)?.preserve === true));
      this.collecting = false;
      this.characters = "";
    } else if (name === "w:r" || name === "m:r") this.flow.closeRun();
    else if (name === "w:p") this.flow.closeParagraph();
    else this.closeOther(name);
    if (this.spaceModes.at(-1)?.depth === this.depth) this.spaceModes.pop();
    this.depth -= 1;
  }

  text(text: string): void {
    if (this.collecting) this.characters += text;
  }

  /** Ends what is still open, so that a damaged part leaves whole paragraphs. */
  finish(): void {
    for (const flow of [this.flow, ...this.outerFlows.reverse()]) flow.closeParagraph();
  }

  private get inBody(): boolean {
    return this.isBody && this.outerFlows.length === 0;
  }

  private openTree(name: string, attributes: Attributes, at: number): void {
    this.tree = new TreeBuilder();
    this.tree.open(name, attributes, at);
  }

  private closeInTree(tree: TreeBuilder): void {
    tree.close();
    const { root } = tree;
    if (!root) return;
    this.tree = undefined;
    if (root.name === "w:sectPr") {
      if (this.inBody) this.flow.endSection(readSection(root));
    } else if (this.shape) addShapeProperties(this.shape, root, this.context.theme);
  }

  private optionsOfInner(name: string, attributes: Attributes): Partial<FlowOptions> {
    if (name === "w:txbxContent") {
      const textBox = this.shape ?? {};
      this.shape = undefined;
      return { textBox };
    }
    if (name === "w:comment") return {};
    const note = {
      kind: name === "w:footnote" ? "footnote" : "endnote",
      id: detached(attributes["w:id"] ?? ""),
    } as const;
    return { note, omitIfEmpty: (attributes["w:type"] ?? "normal") !== "normal" };
  }

  private openOther(name: string, attributes: Attributes, at: number): void {
    const { flow } = this;
    const character = flow.inRun ? characterOf(name, attributes) : undefined;
    const mark = WRAPPER_MARKS.get(name);
    const label = FLOW_LABELS.get(name);
    if (flow.inRun) recordRunContent(this.context.records, flow, this.inBody, name, attributes);
    if (character !== undefined) flow.addText(character);
    else if (mark !== undefined) {
      flow.flush();
      // Text that was deleted stays deleted, whatever else wraps it.
      flow.marks.push(flow.marks.at(-1) === "deleted" ? "deleted" : mark);
    } else if (label !== undefined) {
      this.outerFlows.push(flow);
      this.flow = flow.inner({ label, ...this.optionsOfInner(name, attributes) });
    } else if (SHAPE_PROPERTIES.has(name)) this.openTree(name, attributes, at);
    else if (SKIPPED.has(name)) this.skipping = 1;
    else this.openStructure(name, attributes, at);
  }

  private openStructure(name: string, attributes: Attributes, at: number): void {
    const { flow, chosen } = this;
    switch (name) {
      case "w:tbl":
        flow.openTable(at);
        break;
      case "w:tr":
        flow.tables.at(-1)?.openRow();
        break;
      case "wps:wsp":
        this.shape = {};
        break;
      case "w:tc":
        flow.separate();
        flow.tables.at(-1)?.openCell(at);
        break;
      case "w:instrText":
      case "w:delInstrText":
        this.collecting = true;
        break;
      case "w:fldChar": {
        const step = attributes["w:fldCharType"];
        flow.flush();
        if (step === "begin" || step === "separate" || step === "end") flow.fields[step]();
        this.skipping = 1;
        break;
      }
      case "w:fldSimple":
        flow.fields.begin();
        flow.fields.addCode(attributes["w:instr"] ?? "");
        flow.fields.separate();
        break;
      case "mc:AlternateContent":
        chosen.push(false);
        break;
      case "mc:Choice":
      case "mc:Fallback":
        if (chosen.at(-1) === false && (name === "mc:Fallback" || supportsChoice(attributes.Requires)))
          chosen[chosen.length - 1] = true;
        else this.skipping = 1;
        break;
      case "w:altChunk":
        this.embeddedFiles += 1;
        break;
    }
  }

  private closeOther(name: string): void {
    const { flow } = this;
    if (name === "w:tc") flow.tables.at(-1)?.cell();
    else if (name === "w:tr") flow.tables.at(-1)?.closeRow();
    else if (name === "w:tbl") {
      flow.tables.pop()?.close();
      flow.separate();
    } else if (name === "wps:wsp") this.shape = undefined;
    else if (name === "w:fldSimple") flow.fields.end();
    else if (name === "mc:AlternateContent") this.chosen.pop();
    else if (WRAPPER_MARKS.has(name)) {
      flow.flush();
      flow.marks.pop();
    } else if (FLOW_LABELS.has(name)) {
      flow.closeParagraph();
      this.flow = this.outerFlows.pop() ?? flow;
    }
  }
}
