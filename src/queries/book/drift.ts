import { type Declaration, declaredOf, fold, type Stack, usedOf } from "../../cascade/stack.ts";
import type { Style } from "../../cascade/style.ts";
import type { Definition } from "../../formats/definitions.ts";
import { changedDefinitionValues } from "../compare/definition-changes.ts";
import { namesakeIn, type Side } from "../compare/namesakes.ts";
import { shownValue } from "../compare/values.ts";
import { sortedNames } from "../explain/rows.ts";
import { differingIn, type Reading, Readings } from "./readings.ts";

/** One attribute that a style or swatch has otherwise than its namesake in the template. */
export interface Difference {
  name: string;
  label: string;
  /** In words. */
  here: { value: string; swatch?: string };
  template: { value: string; swatch?: string };
  /** A clause: "Body sets it only here". Empty for a swatch. */
  because: string;
  /** The id of the style in which the difference is written. */
  style?: string;
  /** Neither of the two shows it, as its switch is off. */
  noEffect?: boolean;
}

export const colourKey = ({ kind, name }: Definition): string => JSON.stringify([kind, name]);

export const listedColours = ({ definitions }: Side): Definition[] =>
  definitions.colours.filter(({ unlisted, values }) => !unlisted && values.size > 0);

/** Roots can't be edited, so they show only as a cause in the styles below them. */
export const comparedStyles = ({ styles }: Side): Style[] => [...styles.values()].filter(({ baseline }) => !baseline);

/** One document held against a template of its format. Reads no text. */
export class Drift {
  readonly own: Side;
  readonly template: Side;
  private readonly readOwn: (style: Style) => Reading;
  private readonly readTemplate: (style: Style) => Reading;
  private readonly moved = new Map<Style, Style | undefined>();
  private readonly templateColours: Map<string, Definition>;

  constructor(own: Side, template: Side) {
    const readings = new Readings();
    this.own = own;
    this.template = template;
    this.readOwn = readings.readerOf(own);
    this.readTemplate = readings.readerOf(template);
    this.templateColours = new Map(listedColours(template).map((colour) => [colourKey(colour), colour]));
  }

  /** None where the template has no namesake. */
  namesDiffering(style: Style): string[] {
    const namesake = namesakeIn(this.template, style);
    return namesake ? differingIn(this.readOwn(style), this.readTemplate(namesake)) : [];
  }

  /** What can be seen comes first. */
  ofStyle(style: Style): Difference[] {
    const names = this.namesDiffering(style);
    if (names.length === 0) return [];
    const [own, template] = [this.own.resolution, this.template.resolution];
    const ours = own.stackOfStyle(style);
    const theirs = template.stackOfStyle(namesakeIn(this.template, style) as Style);
    const differences = sortedNames(own.vocabulary, new Set(names)).map((name): Difference => {
      const shown = (stack: Stack, { vocabulary }: typeof own): Difference["here"] => {
        const { text, swatch } = shownValue(vocabulary, name, declaredOf(stack, name), stack);
        return { value: text, swatch };
      };
      const [here, there] = [shown(ours, own), shown(theirs, template)];
      // Two lists can have one number, and two lengths be rounded alike.
      if (here.value === there.value) there.value += ", defined otherwise";
      const noEffect = [ours, theirs].every((stack) => usedOf(stack, name)?.noEffect);
      const { label } = own.vocabulary.describe(name);
      return { name, label, here, template: there, noEffect, ...this.causeOf(style, name, ours, theirs) };
    });
    const rank = ({ name, noEffect }: Difference): number =>
      noEffect ? 2 : Number(own.vocabulary.describe(name).subtle ?? 0);
    return differences.sort((a, b) => rank(a) - rank(b));
  }

  ofColour(colour: Definition): Difference[] {
    const namesake = this.templateColours.get(colourKey(colour));
    return (namesake ? changedDefinitionValues(namesake, colour) : []).map(({ name, label, before, after }, index) => ({
      name,
      label,
      here: { value: after, swatch: index === 0 ? colour.swatch : undefined },
      template: { value: before, swatch: index === 0 ? namesake?.swatch : undefined },
      because: "",
    }));
  }

  /** The nearest style of the chain that has another parent than its namesake. Below it, the two chains are alike. */
  private firstMoved(start: Style): Style | undefined {
    const [ours, theirs] = [this.own, this.template].map(({ resolution }) => resolution.cascade.graph);
    const path = new Set<Style>();
    let found: Style | undefined;
    for (let style: Style | undefined = start; style && !path.has(style); style = ours?.parentOf(style)) {
      if (this.moved.has(style)) {
        found = this.moved.get(style);
        break;
      }
      path.add(style);
      const parent = ours?.parentOf(style);
      const theirParent = theirs?.parentOf(namesakeIn(this.template, style) as Style);
      if (parent ? theirParent && namesakeIn(this.template, parent) === theirParent : !theirParent) continue;
      found = style;
      break;
    }
    for (const style of path) this.moved.set(style, found);
    return found;
  }

  private causeOf(style: Style, name: string, ours: Stack, theirs: Stack): Pick<Difference, "because" | "style"> {
    const { own, template } = this;
    const [graph, templateGraph] = [own.resolution.cascade.graph, template.resolution.cascade.graph];
    const [here, there] = [fold(ours, name, true), fold(theirs, name, true)];
    const moved = this.firstMoved(style);
    const valueIn = ({ definitions }: Side, holder: Style | undefined, key: string): string | undefined => {
      const value = holder?.values.get(key);
      return value && definitions.portable(key, value);
    };
    const depthOf = (each: Style): number => graph.lineageOf(each).length;
    const isShared = (side: Side, declarer: Style): boolean => {
      const last = moved && namesakeIn(side, moved);
      const { graph: chains } = side.resolution.cascade;
      return !last || chains.lineageOf(declarer).length >= chains.lineageOf(last).length;
    };
    const declarers = (side: Side, declarations: Declaration[]): Style[] =>
      declarations.flatMap(({ block }) => {
        const declarer = side.resolution.cascade.graph.get(block.style);
        return (declarer?.kind === style.kind && isShared(side, declarer) && namesakeIn(own, declarer)) || [];
      });
    const winning = ({ winner }: typeof here): Declaration[] => (winner ? [winner] : []);
    const differs = (each: Style): boolean =>
      valueIn(own, each, name) !== valueIn(template, namesakeIn(template, each), name);
    const [culprit] = [...declarers(own, winning(here)), ...declarers(template, winning(there))]
      .filter(differs)
      .sort((a, b) => depthOf(b) - depthOf(a));
    if (culprit) {
      const [isHere, isThere] = [culprit.values.has(name), namesakeIn(template, culprit)?.values.has(name)];
      const how =
        isHere && isThere ? "sets another value" : isHere ? "sets it only here" : "sets it only in the template";
      return { because: `${culprit.name} ${how}`, style: culprit.id };
    }
    const [block] = [here, there]
      .flatMap(winning)
      .map(({ block }) => block)
      .filter((each) => each.style === undefined && !each.baseline);
    if (moved && !block) {
      const namesake = namesakeIn(template, moved) as Style;
      const parents = [
        moved.parent && graph.nameOf(moved.parent),
        namesake.parent && templateGraph.nameOf(namesake.parent),
      ];
      const [ourParent, theirParent] = parents.map((parent) => parent ?? "nothing");
      const isBroken = moved.parent !== null && !graph.parentOf(moved);
      return {
        because: `${moved.name} is based on ${ourParent}${isBroken ? ", which is missing" : ""} here, and on ${theirParent} in the template`,
        style: moved.id,
      };
    }
    const [ourSource, theirSource] = [here, there].map(({ winner }) => winner?.block.label ?? "nothing");
    return {
      because:
        ourSource === theirSource
          ? `it comes from ${ourSource} in both`
          : `${ourSource} sets it here, and ${theirSource} in the template`,
    };
  }
}
