import { type JSX, useRef, useState } from "react";
import type { ListEntry, ListField, ListForm } from "../../cascade/vocabulary.ts";
import { capitalised } from "../../lib/wording.ts";
import { useAnswer } from "../store/answers.ts";
import { getState, report } from "../store/store.ts";

interface Props {
  name: string;
  /** In the file's form. */
  value: string | undefined;
  onTry(value: string): void;
  onClose(): void;
}

/** `key` stays with an entry as it moves, and so does the focus. */
interface Line {
  key: number;
  entry: ListEntry;
  fault?: string;
}

/** So few choices have short words, and need no share of the spare room. */
const FEW_CHOICES = 2;

interface FieldProps {
  field: ListField;
  line: Line;
  onChange(entry: ListEntry): void;
}

function Field({
  field: { id, label, choices, code, hiddenBy },
  line: { entry },
  onChange,
}: FieldProps): JSX.Element | null {
  if (hiddenBy?.values.includes(entry[hiddenBy.field] ?? "")) return null;
  const shared = {
    "aria-label": label,
    value: entry[id] ?? "",
    onChange: ({ target }: { target: { value: string } }): void => onChange({ ...entry, [id]: target.value }),
  };
  if (!choices)
    return <input className={code ? "field code" : "field short"} placeholder={label} spellCheck={false} {...shared} />;
  return (
    <select className={choices.length > FEW_CHOICES ? "field" : "field few"} {...shared}>
      {choices.map(({ value, label: text }) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </select>
  );
}

function Entries({ form, name, onTry, onClose }: Props & { form: ListForm }): JSX.Element {
  const { noun, fields, blank, order } = form;
  const [lines, setLines] = useState((): Line[] => form.entries.map((entry, key) => ({ key, entry })));
  const nextKey = useRef(lines.length);
  const addButton = useRef<HTMLButtonElement>(null);
  const added = useRef<number>(undefined);

  const add = (): void => {
    added.current = nextKey.current;
    setLines([...lines, { key: nextKey.current++, entry: blank }]);
  };
  const focusIfAdded = (key: number, element: HTMLElement | null): void => {
    if (!element || added.current !== key) return;
    added.current = undefined;
    element.querySelector("select")?.focus();
  };
  const move = (index: number, step: number): void => {
    const [line, other] = [lines[index], lines[index + step]];
    if (line && other) setLines(lines.with(index, other).with(index + step, line));
  };
  const remove = (index: number): void => {
    setLines(lines.toSpliced(index, 1));
    addButton.current?.focus();
  };
  const submit = async (): Promise<void> => {
    const entries = lines.map(({ entry }) => entry);
    const parsed = await getState().client?.ask("parseList", name, entries);
    if (!parsed) return;
    if ("value" in parsed) return onTry(parsed.value);
    const faults = new Map(parsed.faults.map(({ index, fault }) => [lines[index]?.key, fault]));
    setLines((now) => now.map((line) => ({ ...line, fault: faults.get(line.key) })));
  };

  return (
    <form
      className="list-editor"
      aria-label={`${capitalised(noun)}s`}
      onSubmit={(event) => {
        event.preventDefault();
        submit().catch(report);
      }}
    >
      <div className="list-entries">
        {lines.map((line, index) => (
          <fieldset
            key={line.key}
            ref={(element) => focusIfAdded(line.key, element)}
            aria-label={`${capitalised(noun)} ${index + 1}`}
          >
            <div className="editor-line">
              <span className="muted">{index + 1}</span>
              {fields.map((field) => (
                <Field
                  key={field.id}
                  field={field}
                  line={line}
                  onChange={(entry) => setLines(lines.with(index, { key: line.key, entry }))}
                />
              ))}
              <span className="entry-buttons">
                {order && (
                  <>
                    <button
                      type="button"
                      aria-label="Move up"
                      aria-disabled={index === 0}
                      onClick={() => move(index, -1)}
                    >
                      ↑
                    </button>
                    <button
                      type="button"
                      aria-label="Move down"
                      aria-disabled={index === lines.length - 1}
                      onClick={() => move(index, 1)}
                    >
                      ↓
                    </button>
                  </>
                )}
                <button type="button" aria-label="Delete" onClick={() => remove(index)}>
                  ✕
                </button>
              </span>
            </div>
            {line.fault && (
              <p ref={reveal} className="editor-fault" role="status">
                {line.fault}
              </p>
            )}
          </fieldset>
        ))}
      </div>
      <div className="editor-line">
        <button ref={addButton} type="button" className="button" onClick={add}>
          Add {noun}
        </button>
        <span className="grow clip muted" title={order}>
          {lines.length === 0 ? "The list is empty." : lines.length > 1 && order}
        </span>
        <button type="submit" className="button primary">
          Try it
        </button>
        <button type="button" className="button" onClick={onClose}>
          Cancel
        </button>
      </div>
    </form>
  );
}

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "nearest" });
}

/** Edits a list of GREP, nested or line styles, or of tab stops. The format says what fields an entry has. */
export function ListEditor(props: Props): JSX.Element | undefined {
  const form = useAnswer("listForm", [props.name, props.value ?? null]);
  return form && <Entries form={form} {...props} />;
}
