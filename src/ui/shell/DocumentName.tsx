import type { JSX } from "react";
import { counted } from "../../lib/wording.ts";
import { lazyView } from "../parts/lazy-view.tsx";
import { Term } from "../parts/Term.tsx";
import { useDocument, useStore } from "../store/store.ts";

const Documents = lazyView(async () => (await import("../book/Documents.tsx")).Documents);

export function DocumentName(): JSX.Element {
  const { name, styles, runs, abilities } = useDocument();
  const hasCompany = useStore((state) => state.contents !== undefined);
  const counts = (
    <>
      {counted(styles, abilities.namedStyles ? "style" : "source")}
      {" · "}
      <Term name="run">{counted(runs, "run")}</Term>
    </>
  );
  const alone = (
    <p className="clip">
      <bdi>{name}</bdi>
      <span className="muted"> · {counts}</span>
    </p>
  );
  return hasCompany ? <Documents counts={counts} meanwhile={alone} /> : alone;
}
