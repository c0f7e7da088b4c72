import type { JSX } from "react";

interface Props {
  label: string;
  /** What is written above it, where the label is only read out. */
  shownAs?: string;
  value: string | undefined;
  placeholder?: string;
  /** Without it, one line. */
  rows?: number;
  onChange(value: string): void;
}

const MOST_CHARACTERS = 5000;

export function Field({ label, shownAs = label, value = "", placeholder, rows, onChange }: Props): JSX.Element {
  const Input = rows ? "textarea" : "input";
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: `Input` is the control
    <label className="maker-field">
      {shownAs && <span className="maker-heading">{shownAs}</span>}
      <Input
        className="field"
        aria-label={label}
        dir="auto"
        rows={rows}
        maxLength={MOST_CHARACTERS}
        placeholder={placeholder}
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
    </label>
  );
}

/** A line for each paragraph. */
export function ParagraphsField(
  props: Omit<Props, "value" | "onChange"> & { value: string[]; onChange(value: string[]): void },
): JSX.Element {
  return <Field {...props} value={props.value.join("\n")} onChange={(text) => props.onChange(text.split("\n"))} />;
}

export function RemoveButton({ label, onClick }: { label: string; onClick(): void }): JSX.Element {
  return (
    <button type="button" className="button small" aria-label={label} title={label} onClick={onClick}>
      ✕
    </button>
  );
}
