import { type JSX, type KeyboardEvent, useEffect, useId, useRef, useState } from "react";
import { getState, report, setState } from "../store/store.ts";
import { OptionList } from "./OptionList.tsx";
import { faultOf, groupsFor, isSurelyText, namesInView, type Option } from "./options.ts";
import { useFound } from "./use-found.ts";
import "./search.css";

const TYPING_PAUSE_MS = 120;
const FIRST_LISTED = 6;
const MORE_LISTED = 50;
const EXAMPLES = ["9pt", "size > 12", "leading is not Auto", "bold on page 3", "colour set by hand", "unused"];

export function Search(): JSX.Element {
  const id = useId();
  const box = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState("");
  const [phrase, setPhrase] = useState("");
  const [open, setOpen] = useState(false);
  const [active, setActive] = useState(0);
  const [most, setMost] = useState(FIRST_LISTED);
  // From Enter to its answer the box takes no keys, or an early `n` would be typed into it.
  const [entering, setEntering] = useState(false);
  const asking = open && phrase !== "";
  const found = useFound(asking ? phrase : "", most);
  const groups = found ? groupsFor(found) : [];
  const options = groups.flatMap((group) => group.options);
  const fault = found && faultOf(found);

  useEffect(() => {
    const timer = setTimeout(() => setPhrase(typed.trim()), TYPING_PAUSE_MS);
    return (): void => clearTimeout(timer);
  }, [typed]);

  const type = (words: string): void => {
    setTyped(words);
    setActive(0);
    setMost(FIRST_LISTED);
    setOpen(true);
  };

  const choose = (option: Option): void => {
    if ("retype" in option) type(option.retype);
    else if ("expand" in option) setMost(most + MORE_LISTED);
    else {
      option.choose();
      // The keys go to the document, where `n` steps on. The blur is for when another panel fills the window.
      box.current?.blur();
      document.querySelector<HTMLElement>('[data-panel="text"] [data-entry]')?.focus({ preventScroll: true });
    }
  };

  /** Asks afresh, as Enter can come before the list has caught up with the typing. */
  const enter = async (words: string): Promise<void> => {
    const { client } = getState();
    const shown = open && found?.phrase === words ? options[active] : undefined;
    if (shown && (active > 0 || found?.meant)) return choose(shown);
    if (!client) return;
    setOpen(true);
    setEntering(true);
    const search = await client.ask("search", words, namesInView(), most);
    const meant = isSurelyText(search) ? undefined : await client.ask("phrase", words, most);
    const first = groupsFor({ phrase: words, search, meant })[0]?.options[0];
    // An earlier search's count must not pass for the answer to this one.
    if (first && "choose" in first) choose(first);
    else setState({ hits: undefined });
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) {
      event.preventDefault();
      setOpen(true);
      setActive((active + step + options.length) % Math.max(1, options.length));
    } else if (event.key === "Escape") setOpen(false);
    else if (event.key === "Enter" && typed.trim() && !event.nativeEvent.isComposing) {
      event.preventDefault();
      enter(typed.trim())
        .catch(report)
        .finally(() => setEntering(false));
    }
  };

  const listed = open && options.length > 0;
  return (
    <div className="search">
      <input
        ref={box}
        className="field"
        role="combobox"
        aria-label="Find text, a style or an attribute"
        aria-expanded={listed}
        aria-controls={listed ? id : undefined}
        aria-activedescendant={listed ? `${id}-${active}` : undefined}
        placeholder="Find text, 9pt, bold, page 3…  /"
        spellCheck={false}
        readOnly={entering}
        value={typed}
        onChange={(event) => type(event.target.value)}
        onFocus={(event) => {
          event.target.select();
          setOpen(true);
        }}
        onBlur={() => setOpen(false)}
        onKeyDown={onKeyDown}
      />
      {open && (
        // biome-ignore lint/a11y/noStaticElementInteractions: it only keeps the focus in the box.
        <div className="popover suggestions" onMouseDown={(event) => event.preventDefault()}>
          <p role="status" className="found-status">
            {fault ?? (asking && (entering || !listed) && "Looking…")}
          </p>
          {listed && <OptionList id={id} groups={groups} active={active} onChoose={choose} />}
          {(!asking || fault) && (
            <p className="found-examples">Type words, a name, or a question: {EXAMPLES.join(" · ")}</p>
          )}
        </div>
      )}
    </div>
  );
}
