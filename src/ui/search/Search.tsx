import { type JSX, type KeyboardEvent, useEffect, useId, useState } from "react";
import { counted } from "../../lib/wording.ts";
import type { SearchView } from "../../worker/views.ts";
import { useAnswer } from "../store/answers.ts";
import { goToHit, selectStyle, showHits } from "../store/selection.ts";
import { getState, report, setState, useStore } from "../store/store.ts";
import "./search.css";

interface Suggestion {
  label: string;
  detail: string;
  choose(): void;
}

const TYPING_PAUSE_MS = 120;

const namesInView = (): string[] => getState().provenance?.rows.map(({ name }) => name) ?? [];

function suggestionsFor(phrase: string, { text, styles, attributes, filters }: SearchView): Suggestion[] {
  const showText = (index: number): void => {
    setState({ hits: { query: { type: "text", text: phrase }, label: `“${phrase}”`, index } });
    void goToHit(index);
  };
  const filtering = filters.map(({ label, filter }) => ({
    label,
    detail: "Find wherever this holds",
    choose: () => showHits({ type: "filter", filter }, label, filter.names[0]),
  }));
  // A filter that was typed out is what was meant; one that is only offered comes after the text.
  const typed = filters[0]?.label === phrase;
  return [
    ...(typed ? filtering : []),
    ...text.snippets.map((snippet, index) => ({
      label: snippet.text,
      detail: [`Text, ${index + 1} of ${counted(text.total, "hit")}`, snippet.where].filter(Boolean).join(" · "),
      choose: () => showText(index),
    })),
    ...styles.map(({ id, name, kind, group }) => ({
      label: name,
      detail: [getState().document?.kinds.find((each) => each.id === kind)?.noun, group].filter(Boolean).join(" · "),
      choose: () => selectStyle(id),
    })),
    ...(typed ? [] : filtering),
    ...attributes.map(({ name, label, group }) => ({
      label,
      detail: `Attribute · ${group}`,
      choose: () =>
        namesInView().includes(name)
          ? setState({ attribute: name })
          : showHits({ type: "filter", filter: { names: [name] } }, label, name),
    })),
  ];
}

export function Search(): JSX.Element {
  const id = useId();
  const [typed, setTyped] = useState("");
  const [phrase, setPhrase] = useState("");
  const [open, setOpen] = useState(false);
  const [active, setActive] = useState(0);
  const indexed = useStore((state) => state.document?.indexed);
  const found = useAnswer("search", open && phrase ? [phrase, namesInView()] : null, indexed);
  const suggestions = found ? suggestionsFor(phrase, found) : [];

  useEffect(() => {
    const timer = setTimeout(() => setPhrase(typed.trim()), TYPING_PAUSE_MS);
    return (): void => clearTimeout(timer);
  }, [typed]);

  const choose = (suggestion: Suggestion | undefined): void => {
    suggestion?.choose();
    if (suggestion) setOpen(false);
  };

  const onKeyDown = async (event: KeyboardEvent): Promise<void> => {
    const { client, hits } = getState();
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      setOpen(true);
      setActive((active + step + suggestions.length) % Math.max(1, suggestions.length));
    } else if (event.key === "Escape") setOpen(false);
    else if (event.key !== "Enter" || !client || !typed.trim()) return;
    else if (!open && hits) await goToHit(hits.index + (event.shiftKey ? -1 : 1));
    // Asked afresh, as Enter can come before the list has caught up with the typing.
    else choose(suggestionsFor(typed.trim(), await client.ask("search", typed.trim(), namesInView()))[active]);
  };

  const listed = open && suggestions.length > 0;
  return (
    <div className="search">
      <input
        className="field"
        role="combobox"
        aria-label="Find text, a style or an attribute"
        aria-expanded={listed}
        aria-controls={listed ? id : undefined}
        aria-activedescendant={listed ? `${id}-${active}` : undefined}
        placeholder="Find text, a style or an attribute  /"
        value={typed}
        onChange={(event) => {
          setTyped(event.target.value);
          setActive(0);
          setOpen(true);
        }}
        onFocus={() => setOpen(true)}
        onBlur={() => setOpen(false)}
        onKeyDown={(event) => onKeyDown(event).catch(report)}
      />
      {open && (
        <div className="popover suggestions">
          {listed && (
            <div id={id} role="listbox" aria-label="Found">
              {suggestions.map((suggestion, index) => (
                <div
                  key={index}
                  id={`${id}-${index}`}
                  role="option"
                  tabIndex={-1}
                  className="menu-item"
                  aria-selected={index === active}
                  onMouseDown={(event) => {
                    event.preventDefault();
                    choose(suggestion);
                  }}
                >
                  <bdi className="clip">{suggestion.label}</bdi>
                  <small className="clip">{suggestion.detail}</small>
                </div>
              ))}
            </div>
          )}
          {found && !listed && <p className="menu-item">Nothing matches “{phrase}”.</p>}
          <p className="menu-heading">
            You can also ask: size set by hand · colour is Red · font from Body · size from character style
          </p>
        </div>
      )}
    </div>
  );
}
