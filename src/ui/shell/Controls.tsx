import { type JSX, useState } from "react";
import type { Control } from "../../worker/views.ts";
import { Popover } from "../parts/Popover.tsx";
import { Segmented } from "../parts/Segmented.tsx";
import { Term } from "../parts/Term.tsx";
import { configure, setOption } from "../store/settings.ts";
import { report, useDocument } from "../store/store.ts";
import { pick } from "./intake.ts";

type ControlOf<Type extends Control["type"]> = { control: Extract<Control, { type: Type }> };

function Choice({ control: { id, label, value, choices } }: ControlOf<"choice">): JSX.Element {
  return (
    <label className="control">
      <span className="muted">{label}</span>
      <select className="field" value={value} onChange={(event) => setOption(id, event.target.value)}>
        {choices.map((choice) => (
          <option key={choice.value} value={choice.value}>
            {choice.label}
          </option>
        ))}
      </select>
    </label>
  );
}

function TextFile({ control: { id, label, value } }: ControlOf<"file">): JSX.Element {
  const choose = (): void =>
    pick({ receive: ({ files }) => void files[0]?.blob.text().then((text) => setOption(id, text), report) });
  return (
    <button type="button" className="button" onClick={value ? () => setOption(id, undefined) : choose}>
      {value ? `Remove ${label.toLowerCase()}` : `Add ${label.toLowerCase()}…`}
    </button>
  );
}

function Switches({ control }: ControlOf<"switches">): JSX.Element {
  const { id, label, choices } = control;
  // Shown until the worker has answered, so that a second click builds on the first.
  const [asked, setAsked] = useState<{ over: typeof control; off: string[] }>();
  const { off } = asked?.over === control ? asked : control;
  const setOff = (values: string[]): void => {
    setAsked({ over: control, off: values });
    setOption(id, values.length > 0 ? JSON.stringify(values) : undefined);
  };
  const allOff = choices.every(({ value }) => off.includes(value));
  return (
    <Popover button={`${label}${off.length > 0 ? `: ${off.length} off` : ""} ▾`}>
      {choices.map(({ value, label: name }) => (
        <label key={value} className="menu-item">
          <input
            type="checkbox"
            checked={!off.includes(value)}
            onChange={(event) => setOff(event.target.checked ? off.filter((each) => each !== value) : [...off, value])}
          />{" "}
          {name}
        </label>
      ))}
      <button
        type="button"
        className="menu-item link"
        onClick={() => setOff(allOff ? [] : choices.map(({ value }) => value))}
      >
        Switch all {allOff ? "on" : "off"}
      </button>
    </Popover>
  );
}

export function RuleSetSwitch(): JSX.Element | null {
  const { ruleSets, ruleSet } = useDocument();
  if (ruleSets.length < 2) return null;
  const choices = ruleSets.map(({ id, label, description }) => ({ value: id, label, title: description }));
  return (
    <span className="control">
      <Term name="rule set" className="term muted">
        Rules
      </Term>
      <Segmented label="Rule set" value={ruleSet} choices={choices} onChange={(id) => configure({ ruleSet: id })} />
    </span>
  );
}

/** Whatever choices the document's format offers. */
export function Controls(): JSX.Element | null {
  const { controls } = useDocument();
  if (controls.length === 0) return null;
  return (
    <div className="toolbar controls">
      {controls.map((control) => {
        if (control.type === "choice") return <Choice key={control.id} control={control} />;
        return control.type === "file" ? (
          <TextFile key={control.id} control={control} />
        ) : (
          <Switches key={control.id} control={control} />
        );
      })}
    </div>
  );
}
