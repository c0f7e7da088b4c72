import { ASPECTS, type Aspect, type PrintLook, type PrintLooks } from "../../cascade/print-looks.ts";
import { declaredOf, fold, type Layer, type Stack, withActive } from "../../cascade/stack.ts";
import { type Used, usedFrom } from "../../cascade/used.ts";
import type { Resolution, StackKey } from "../../document/resolution.ts";
import { entryOf, memoised } from "../../lib/maps.ts";
import type { PdfText } from "../../pdf/text.ts";
import { type Conversion, conversionOf } from "./colours.ts";
import { type CharacterKind, differingAspects, type FullSizeInk, judge, type Verdicts } from "./judge.ts";

/** One formatting, drawn in one way. Interned, so a book is judged once for each. */
export interface Sighting {
  stackKey: StackKey;
  ink: FullSizeInk;
  kind: CharacterKind;
  verdicts: Verdicts;
  differing: Aspect[];
  /** The layer that applies to some lines only, if it is what makes the PDF agree. */
  layer?: Layer;
}

export interface ComparisonOptions {
  /** Only these are compared. */
  attributes?: readonly string[];
  /** The share to which all pages were shrunk. */
  shrunkTo?: number;
}

/** What the document's text should look like in a PDF. */
export class Expectations {
  readonly resolution: Resolution;
  readonly looks: PrintLooks;
  readonly lookOf = memoised((key: StackKey): PrintLook => this.lookWith(key, this.resolution.stack(key)));
  private readonly ignored: Aspect[];
  private readonly inks: FullSizeInk[];
  private readonly conversion: Conversion;
  private readonly sightings = new Map<StackKey, Map<string, Sighting>>();

  constructor(
    resolution: Resolution,
    looks: PrintLooks,
    { inks }: PdfText,
    { attributes, shrunkTo }: ComparisonOptions,
  ) {
    this.ignored = ASPECTS.filter((aspect) => attributes && !attributes.includes(looks.attributes[aspect]));
    this.resolution = resolution;
    this.looks = looks;
    this.inks = inks.map((ink) => {
      const share = shrunkTo ?? looks.shrinkOf?.(ink.size, ink.statedSize);
      return share ? { ...ink, size: Math.round((ink.size / share) * 100) / 100, shrunkTo: share } : ink;
    });
    this.conversion = conversionOf(inks);
  }

  sighting(stackKey: StackKey, inkIndex: number, kind: CharacterKind): Sighting {
    const known = entryOf(this.sightings, stackKey, () => new Map<string, Sighting>());
    return entryOf(known, kind + inkIndex, () => {
      const ink = this.inks[inkIndex] as FullSizeInk;
      const against = (look: PrintLook, layer?: Layer): Sighting => {
        const verdicts = judge(look, ink, kind, this.conversion);
        for (const aspect of this.ignored) verdicts[aspect] = undefined;
        return { stackKey, ink, kind, verdicts, differing: differingAspects(verdicts), layer };
      };
      const usual = against(this.lookOf(stackKey));
      if (usual.differing.length === 0) return usual;
      const stack = this.resolution.stack(stackKey);
      const inSomeLines = stack.layers
        .filter(({ mayApply, continues }) => mayApply && !continues)
        .map((layer) => against(this.lookWith(stackKey, withActive(stack, layer.caption)), layer));
      return inSomeLines.find(({ differing }) => differing.length === 0) ?? usual;
    });
  }

  /** Whether the PDF would be right in these aspects with another stack, or with other declared values. */
  wouldAgree(
    { stackKey, ink, kind }: Sighting,
    aspects: Aspect[],
    stack: Stack,
    values?: Map<string, string | undefined>,
  ): boolean {
    const verdicts = judge(this.lookWith(stackKey, stack, values), ink, kind, this.conversion);
    return aspects.some((aspect) => verdicts[aspect]) && aspects.every((aspect) => verdicts[aspect] !== false);
  }

  private lookWith({ formatting }: StackKey, stack: Stack, values?: Map<string, string | undefined>): PrintLook {
    const declared = memoised((name: string) => (values?.has(name) ? values.get(name) : declaredOf(stack, name)));
    const used = memoised((name: string): Used | undefined => stack.used && usedFrom(stack.used, name, declared));
    const value = (name: string): string | undefined =>
      used(name)?.noEffect ? undefined : (used(name)?.value ?? declared(name));
    return this.looks.of(
      { value, declared, used, winner: (name) => fold(stack, name, true).winner },
      formatting.markup,
    );
  }
}
