import { type JSX, useId } from "react";
import type { Owner } from "../../cascade/overlay.ts";
import { useAnswer } from "../store/answers.ts";
import { useSelectedUntilTyped } from "./use-selected.ts";

interface Props {
  /** Of the chosen row. */
  label: string;
  typed: string | undefined;
  invalid: boolean;
  owners: Owner[];
  inView: string[];
  onType(text: string): void;
  /** Enter was pressed, or the field was left. */
  onDone(): void;
}

export function AttributeField({ label: chosen, typed, invalid, owners, inView, onType, onDone }: Props): JSX.Element {
  const listId = useId();
  const labels = useAnswer("attributeLabels", [owners, inView]) ?? [];
  const field = useSelectedUntilTyped(chosen, typed !== undefined);
  return (
    <>
      <input
        ref={field}
        className="field"
        aria-label="Attribute"
        aria-invalid={invalid}
        list={listId}
        value={typed ?? chosen}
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
