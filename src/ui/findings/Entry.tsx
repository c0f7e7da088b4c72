import { type JSX, type ReactNode, useId, useState } from "react";
import { create } from "zustand";
import { counted } from "../../lib/wording.ts";
import type { HitSummary } from "../../worker/views.ts";
import { selectStyle } from "../store/selection.ts";

interface EntryProps {
  tag: string;
  tone: string;
  title: ReactNode;
  detail?: ReactNode;
  onPick(): void;
  /** A button at the end of the line. */
  action?: ReactNode;
  children?: ReactNode;
}

const useChosen = create<{ id?: string }>(() => ({}));

/** One line of any of this panel's lists. Where room is short, only the chosen one shows its detail. */
export function Entry({ tag, tone, title, detail, onPick, action, children }: EntryProps): JSX.Element {
  const id = useId();
  const chosen = useChosen((state) => state.id === id);
  const pick = (): void => {
    useChosen.setState({ id });
    onPick();
  };
  return (
    <li className={chosen ? "entry chosen" : "entry"}>
      <button type="button" data-entry onClick={pick}>
        <span className="tag" data-tone={tone}>
          {tag}
        </span>
        <span>
          <b>{title}</b>
          <span className="entry-detail muted">{detail}</span>
        </span>
      </button>
      {action}
      {children && <div className="entry-more">{children}</div>}
    </li>
  );
}

const MORE_AT_ONCE = 100;

interface SomeProps<Item> {
  items: Item[];
  /** How many to show at first. */
  first: number;
  noun: string;
  /** Wraps the button, where a list needs an item. */
  asListItem?: boolean;
  children(item: Item, index: number): ReactNode;
}

/** The start of a list that may be very long. */
export function Some<Item>({ items, first, noun, asListItem, children }: SomeProps<Item>): JSX.Element {
  const [shown, setShown] = useState(first);
  const left = items.length - shown;
  const more = left > 0 && (
    <button type="button" className="link" onClick={() => setShown(shown + MORE_AT_ONCE)}>
      {counted(left, `more ${noun}`)}
    </button>
  );
  return (
    <>
      {items.slice(0, shown).map(children)}
      {more && asListItem ? <li className="entry entry-more">{more}</li> : more}
    </>
  );
}

export function StyleChips({ styles }: { styles: { id: string; name: string }[] }): JSX.Element {
  return (
    <Some items={styles} first={6} noun="style">
      {({ id, name }) => (
        <button key={id} type="button" className="chip clip" onClick={() => selectStyle(id)}>
          {name}
        </button>
      )}
    </Some>
  );
}

export const quoted = ({ snippets }: HitSummary): string => snippets.map(({ text }) => `“${text}”`).join(", ");
