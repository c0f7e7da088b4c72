import type { JSX, ReactNode } from "react";

interface Props {
  title: string;
  /** Beside the title. */
  header?: ReactNode;
  children: ReactNode;
}

export function Panel({ title, header, children }: Props): JSX.Element {
  return (
    <section className="panel" aria-label={title}>
      <div className="panel-header">
        <h2>{title}</h2>
        {header}
      </div>
      {children}
    </section>
  );
}
