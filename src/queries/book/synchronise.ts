import type { EditGroup, SingleEdit } from "../../cascade/edit.ts";
import { fold } from "../../cascade/stack.ts";
import type { Style } from "../../cascade/style.ts";
import { Resolution } from "../../document/resolution.ts";
import { changedValues, freeId } from "../../formats/changed-values.ts";
import { type Definition, sameDefinition } from "../../formats/definitions.ts";
import type { Editing } from "../../formats/editing.ts";
import { groupBy } from "../../lib/maps.ts";
import { listed } from "../../lib/wording.ts";
import { checkSameFormat, namesakeIn, type Side, sideOf } from "../compare/namesakes.ts";
import { editingOf } from "../fix/plan.ts";
import { colourKey, comparedStyles, Drift, listedColours } from "./drift.ts";

type Values = ReadonlyMap<string, string>;

export interface Synchronisation {
  /** It has no edits where there is nothing to do. */
  edit: EditGroup;
  /** The document with it made. */
  resolution: Resolution;
  /** A sentence on each style or swatch that still differs. */
  left: string[];
}

/** Gathers the edits that give a document the template's definitions, with all that those are based on or name. */
class Planner {
  readonly edits: SingleEdit[] = [];
  /** Of the template, in the order in which they were asked for. */
  readonly styles = new Map<Style, string>();
  private readonly own: Side;
  private readonly template: Side;
  private readonly editing: Editing;
  private readonly colourIds = new Map<string, string>();
  private readonly theirColours: Map<string, Definition>;
  private readonly taken: Set<string>;

  constructor(own: Side, template: Side, editing: Editing) {
    this.own = own;
    this.template = template;
    this.editing = editing;
    this.theirColours = new Map(template.definitions.colours.map((colour) => [colour.id, colour]));
    this.taken = new Set([...own.resolution.cascade.graph.styles, ...own.definitions.colours].map(({ id }) => id));
  }

  /** The id that a style of the template has here, or will have. Its edits follow in `finish`. */
  take(style: Style): string {
    let id = this.styles.get(style);
    if (id !== undefined) return id;
    const isTaken = (each: string): boolean => this.taken.has(each);
    id = namesakeIn(this.own, style)?.id;
    if (id === undefined) {
      id = isTaken(style.id) ? this.editing.idFor(style.kind, style.name, isTaken) : style.id;
      this.taken.add(id);
    }
    this.styles.set(style, id);
    return id;
  }

  takeColour(colour: Definition): string {
    const known = this.colourIds.get(colour.id);
    if (known !== undefined) return known;
    const twin = this.own.definitions.colours.find((each) =>
      colour.unlisted
        ? each.unlisted && sameDefinition(each, colour)
        : !each.unlisted && colourKey(each) === colourKey(colour),
    );
    const id = twin?.id ?? freeId(colour.id, "-", (each) => this.taken.has(each));
    this.taken.add(id);
    this.colourIds.set(colour.id, id);
    // Made even where it is not needed, as that takes along the swatches that this one is made of.
    const edit = colour.editFor?.(this.idOf);
    // A colour can't become a gradient: all that uses it goes by its id.
    const fits = !twin || [...twin.values.keys()].every((label) => colour.values.has(label));
    if (edit && fits && !(twin && sameDefinition(twin, colour))) this.edits.push(edit);
    return id;
  }

  finish(withDefaults: boolean): void {
    const [ours, theirs] = [this.own.definitions.defaults, this.template.definitions.defaults];
    if (withDefaults && ours && theirs) this.setValues({ type: "block", id: ours.id }, ours.values, theirs.values);
    const created: SingleEdit[] = [];
    // The map grows while it is gone through.
    for (const [style, id] of this.styles) {
      if (style.baseline) continue;
      const namesake = namesakeIn(this.own, style);
      const owner = { type: "style", id } as const;
      if (!namesake) {
        const { kind, name, group } = style;
        created.push({ op: "create", owner, kind, name, group, parent: null, values: {} });
      }
      const above = this.template.resolution.cascade.graph.parentOf(style);
      const parent = above ? this.take(above) : null;
      if (parent !== (namesake?.parent ?? null)) this.edits.push({ op: "parent", owner, parent });
      this.setValues(owner, namesake?.values ?? new Map(), this.withRootValues(style, above));
    }
    this.edits.unshift(...created);
  }

  /** A root can't be edited. Where the two roots disagree, the styles right below take the template's value. */
  private withRootValues(style: Style, above: Style | undefined): Values {
    const root = above?.baseline ? namesakeIn(this.own, above) : undefined;
    if (!above || !root) return style.values;
    const stack = this.template.resolution.cascade.styleStack(style);
    const differing = [...above.values].filter(([name, value]) => {
      const ours = root.values.get(name);
      const differs = ours !== undefined && !this.means(name, ours, value);
      return differs && fold(stack, name, true).winner?.block.style === above.id;
    });
    return new Map([...differing, ...style.values]);
  }

  private means(name: string, ours: string, theirs: string): boolean {
    return this.own.definitions.portable(name, ours) === this.template.definitions.portable(name, theirs);
  }

  private setValues(owner: { type: "style" | "block"; id: string }, before: Values, wanted: Values): void {
    const [ours, theirs] = [this.own.definitions, this.template.definitions];
    const after = new Map<string, string>();
    for (const [name, value] of wanted) {
      const kept = before.get(name);
      const taken = ours.canTake(name, value, theirs) ? theirs.withIds(value, this.idOf) : kept;
      const result = kept !== undefined && this.means(name, kept, value) ? kept : taken;
      if (result !== undefined) after.set(name, result);
    }
    for (const [name, value] of changedValues(before, after))
      this.edits.push({ op: "set", owner, name, value: value ?? null });
  }

  private readonly idOf = (id: string): string => {
    const [colour, style] = [this.theirColours.get(id), this.template.resolution.cascade.graph.get(id)];
    if (colour) return this.takeColour(colour);
    return style ? this.take(style) : id;
  };
}

function stillDiffering(drift: Drift, styles: Style[], colours: Definition[]): string[] {
  const own = new Map(listedColours(drift.own).map((colour) => [colourKey(colour), colour]));
  const ofStyles = styles.flatMap((style) => {
    const namesake = style.baseline ? undefined : namesakeIn(drift.own, style);
    const labels = (namesake ? drift.ofStyle(namesake) : []).map(({ label }) => label);
    return labels.length > 0 ? `${style.name} still differs in ${listed([...new Set(labels)])}.` : [];
  });
  const untaken = colours.filter((colour) => {
    const namesake = own.get(colourKey(colour));
    return !namesake || !sameDefinition(namesake, colour);
  });
  const ofColours = [...groupBy(untaken, ({ kind }) => kind)].map(
    ([kind, each]) =>
      `A what-if can’t take over the ${kind} ${listed(
        each.map(({ name }) => name),
        4,
        "or",
      )}.`,
  );
  return [...ofStyles, ...ofColours];
}

/**
 * As a book is synchronised in InDesign: the template's styles and swatches replace their namesakes, those that are
 * absent are added, and the document's own stay. `key` narrows it to one of them, with all that it depends on.
 */
export async function synchronise(
  resolution: Resolution,
  templateResolution: Resolution,
  key?: string,
): Promise<Synchronisation> {
  checkSameFormat(resolution, templateResolution);
  const [own, template] = [await sideOf(resolution), await sideOf(templateResolution)];
  const planner = new Planner(own, template, await editingOf(resolution));
  const styles = comparedStyles(template).filter(
    (style) => key === undefined || template.definitions.keyOf(style) === key,
  );
  const colours = listedColours(template).filter((colour) => key === undefined || colourKey(colour) === key);
  for (const colour of colours) planner.takeColour(colour);
  for (const style of styles) planner.take(style);
  const restsOnDefaults = (style: Style): boolean =>
    templateResolution.cascade.styleStack(style).layers.some(({ id }) => id === template.definitions.defaults?.id);
  planner.finish(styles.some(restsOnDefaults));

  const subject = key === undefined ? "all styles and swatches" : (styles[0] ?? colours[0])?.name;
  const edit: EditGroup = { op: "group", label: `Synchronise ${subject} with the template`, edits: planner.edits };
  const { document, settings } = resolution;
  const edited = new Resolution(document, { ...settings, edits: [...(settings.edits ?? []), edit] });
  const left = stillDiffering(new Drift(await sideOf(edited), template), [...planner.styles.keys()], colours);
  return { edit, resolution: edited, left };
}
