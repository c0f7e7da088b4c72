import type { JSX, ReactNode } from "react";

interface Props<Value extends string> {
  label: string;
  value: Value | undefined;
  choices: { value: Value; label: ReactNode; title?: string }[];
  onChange(value: Value): void;
}

export function Segmented<Value extends string>({ label, value, choices, onChange }: Props<Value>): JSX.Element {
  return (
    <fieldset className="segmented" aria-label={label}>
      {choices.map((choice) => (
        <button
          key={choice.value}
          type="button"
          title={choice.title}
          aria-pressed={choice.value === value}
          onClick={() => onChange(choice.value)}
        >
          {choice.label}
        </button>
      ))}
    </fieldset>
  );
}
