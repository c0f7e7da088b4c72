import { type Markup, perMarkup } from "../../../cascade/markup.ts";
import { Refusal } from "../../../container/errors.ts";
import { listed } from "../../../lib/wording.ts";
import type { Control, Options } from "../../format.ts";
import { type ConditionSet, type Conditions, conditionIds, nameOfCondition } from "../read/conditions.ts";
import { MARK, TRAIT } from "../read/marks.ts";

const CONTROL = "condition-set";
const AS_SAVED = "";

export interface TextVisibility {
  notes: string[];
  /** Why the text is not on the page. */
  hidden: string | undefined;
}

const SHOWN: TextVisibility = { notes: [], hidden: undefined };

function chosenSet({ sets }: Conditions, choice: string): ConditionSet | undefined {
  const set = sets.find(({ id }) => id === choice) ?? sets.find(({ name }) => name === choice);
  if (set || choice === AS_SAVED) return set;
  const offer = sets.length > 0 ? `Choose from ${listed(sets.map(({ name }) => name))}.` : "It has none.";
  throw new Refusal(`This document has no condition set “${choice}”. ${offer}`);
}

/** Which text is on the page, under the chosen condition set. */
export class Visibility {
  readonly controls: Control[] = [];
  /** Equal where the same text is hidden. */
  readonly key: string;
  readonly of = perMarkup((markup) => this.visibilityOf(markup));
  private readonly conditions: Conditions;
  private readonly set: ConditionSet | undefined;
  private readonly enforced: boolean;

  constructor(conditions: Conditions, options: Options, enforced: boolean) {
    this.conditions = conditions;
    this.set = chosenSet(conditions, options[CONTROL] ?? AS_SAVED);
    this.enforced = enforced;
    this.key = conditions.byId.size === 0 ? "" : `${enforced} ${this.set?.id}`;
    if (conditions.sets.length === 0) return;
    const choices = [
      { value: AS_SAVED, label: "As saved" },
      ...conditions.sets.map(({ id, name }) => ({ value: id, label: name })),
    ];
    this.controls.push({
      id: CONTROL,
      label: "Condition set",
      type: "choice",
      value: this.set?.id ?? AS_SAVED,
      choices,
    });
  }

  /** Undefined for a condition that is not in the document. */
  shows(id: string): boolean | undefined {
    return this.set?.visibility.get(id) ?? this.conditions.byId.get(id)?.visible;
  }

  /** The file wraps text that was hidden when it was saved, but a generator may not, and a set may show it. */
  markOf(markup: Markup): string | null {
    const { mark, traits } = markup;
    if (mark === MARK.deleted || mark === MARK.note || !this.enforced || !traits.has(TRAIT.conditions)) return mark;
    if (this.of(markup).hidden) return MARK.hidden;
    return mark === MARK.hidden ? null : mark;
  }

  private visibilityOf({ mark, traits }: Markup): TextVisibility {
    if (mark === null && traits.size === 0) return SHOWN;
    const applied = conditionIds(traits.get(TRAIT.conditions)).map((id) => {
      const condition = this.conditions.byId.get(id);
      const visible = this.shows(id) ?? mark !== MARK.hidden;
      const state = condition ? (visible ? "shown" : "hidden") : "not in this document";
      return { visible, text: `${nameOfCondition(this.conditions, id)} (${state})` };
    });
    const notes =
      applied.length > 0
        ? [
            `Condition${applied.length > 1 ? "s" : ""}: ${listed(
              applied.map(({ text }) => text),
              12,
            )}.`,
          ]
        : [];
    if (mark === MARK.deleted) return { notes, hidden: "This text was deleted with Track Changes on." };
    if (mark === MARK.note) return { notes, hidden: "This is a note, which is not on the page." };
    // One shown condition is enough to show the text.
    const isHidden = applied.length > 0 ? applied.every(({ visible }) => !visible) : mark === MARK.hidden;
    if (!isHidden) return { notes, hidden: undefined };
    if (!this.enforced)
      return { notes: [...notes, "The Paged rules show text whatever its conditions."], hidden: undefined };
    return { notes, hidden: `This text is hidden by its condition${applied.length > 1 ? "s" : ""}.` };
  }
}
