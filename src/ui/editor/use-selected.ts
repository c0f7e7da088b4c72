import { type RefObject, useLayoutEffect, useRef } from "react";

/** A field's text may arrive after the focus does. Typing must still replace it, not add to it. */
export function useSelectedUntilTyped(text: string, typed: boolean): RefObject<HTMLInputElement | null> {
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (text !== "" && !typed && document.activeElement === field.current) field.current?.select();
  }, [text, typed]);
  return field;
}
