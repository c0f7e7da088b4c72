import { type JSX, useEffect } from "react";
import { setState, useStore } from "../store/store.ts";
import { StyleEditor } from "./StyleEditor.tsx";
import { ValueEditor, type ValueEditorProps } from "./ValueEditor.tsx";
import "./editor.css";

/** The what-if controls: a line for a value, and a line for styles. */
export function Editor(props: ValueEditorProps): JSX.Element {
  const parentWanted = useStore((state) => state.parentWanted);
  // After a quick Escape, the list of parents must not take the focus when it arrives.
  useEffect(() => {
    if (!parentWanted) return;
    const giveUp = ({ key }: KeyboardEvent): void => {
      if (key === "Escape") setState({ parentWanted: false });
    };
    addEventListener("keydown", giveUp);
    return (): void => removeEventListener("keydown", giveUp);
  }, [parentWanted]);
  return (
    <div className="editor">
      <ValueEditor {...props} />
      <StyleEditor provenance={props.provenance} />
    </div>
  );
}
