import type { JSX } from "react";
import { counted } from "../../lib/wording.ts";
import { Term } from "../parts/Term.tsx";
import { useDocument } from "../store/store.ts";

export function DocumentName(): JSX.Element {
  const { name, styles, runs, abilities } = useDocument();
  return (
    <>
      <bdi>{name}</bdi>
      <span className="muted">
        {" · "}
        {counted(styles, abilities.namedStyles ? "style" : "source")}
        {" · "}
        <Term name="run">{counted(runs, "run")}</Term>
      </span>
    </>
  );
}
