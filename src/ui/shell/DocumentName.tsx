import { type JSX, lazy, Suspense } from "react";
import { counted } from "../../lib/wording.ts";
import { Term } from "../parts/Term.tsx";
import { useDocument, useStore } from "../store/store.ts";

const Documents = lazy(async () => ({ default: (await import("../book/Documents.tsx")).Documents }));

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
  return <Suspense fallback={alone}>{hasCompany ? <Documents counts={counts} /> : alone}</Suspense>;
}
