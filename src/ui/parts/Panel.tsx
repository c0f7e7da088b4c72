import { createContext, type JSX, type ReactNode, use } from "react";
import { setState, useStore } from "../store/store.ts";

/** The workspace gives each panel its entry in the table of panels. */
export const PanelContext = createContext({ id: "", name: "" });

const [OUTWARD, INWARD] = ["M7 1h4v4M11 1 7 5M5 11H1V7M1 11l4-4", "M11 5H7V1M11 1 7 5M1 7h4v4M1 11l4-4"];

export function toggleMaximised(id: string): void {
  setState(({ maximised }) => ({ maximised: maximised === id ? undefined : id }));
}

interface Props {
  /** Not read: the name comes from the table of panels. */
  title?: string;
  /** Beside the name. */
  header?: ReactNode;
  children: ReactNode;
}

export function Panel({ header, children }: Props): JSX.Element {
  const { id, name } = use(PanelContext);
  const maximised = useStore((state) => state.maximised === id);
  return (
    // It takes the focus on a click anywhere in it, so that `f` knows which panel is meant.
    <section className={maximised ? "panel maximised" : "panel"} aria-label={name} data-panel={id} tabIndex={-1}>
      <div className="panel-header">
        <h2>{name}</h2>
        {header}
        <button
          type="button"
          className="button maximise"
          aria-label="Fill the window"
          aria-pressed={maximised}
          aria-keyshortcuts="f"
          title={maximised ? "Show all panels (F or Escape)" : "Fill the window (F)"}
          onClick={() => toggleMaximised(id)}
        >
          <svg viewBox="0 0 12 12" aria-hidden="true">
            <path d={maximised ? INWARD : OUTWARD} />
          </svg>
        </button>
      </div>
      {children}
    </section>
  );
}
