import { createContext, type JSX, type ReactNode, use } from "react";

/** The workspace gives each panel its entry in the table of panels. */
export const PanelContext = createContext({ id: "", name: "" });

interface Props {
  /** Not read: the name comes from the table of panels. */
  title?: string;
  /** Beside the name. */
  header?: ReactNode;
  children: ReactNode;
}

export function Panel({ header, children }: Props): JSX.Element {
  const { id, name } = use(PanelContext);
  return (
    <section className="panel" aria-label={name} data-panel={id}>
      <div className="panel-header">
        <h2>{name}</h2>
        {header}
      </div>
      {children}
    </section>
  );
}
