import { type JSX, useId } from "react";
import type { Owner } from "../../cascade/overlay.ts";
import { useAnswer } from "../store/answers.ts";

interface Props {
  text: string;
  invalid: boolean;
  owners: Owner[];
  inView: string[];
  onType(text: string): void;
  /** Enter was pressed, or the field was left. */
  onDone(): void;
}

export function AttributeField({ text, invalid, owners, inView, onType, onDone }: Props): JSX.Element {
  const listId = useId();
  const labels = useAnswer("attributeLabels", [owners, inView]) ?? [];
  return (
    <>
      <input
        className="field"
        aria-label="Attribute"
        aria-invalid={invalid}
        list={listId}
        value={text}
        spellCheck={false}
        onFocus={(event) => event.target.select()}
        onChange={(event) => onType(event.target.value)}
        onBlur={onDone}
        onKeyDown={(event) => {
          if (event.key !== "Enter") return;
          event.preventDefault();
          event.currentTarget.form?.querySelector("select")?.focus();
        }}
      />
      <datalist id={listId}>
        {labels.map((label) => (
          <option key={label} value={label} />
        ))}
      </datalist>
    </>
  );
}
