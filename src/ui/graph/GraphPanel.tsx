import { type JSX, useEffect, useMemo, useRef, useState } from "react";
import type { Provenance } from "../../worker/views.ts";
import { Panel } from "../parts/Panel.tsx";
import { Segmented } from "../parts/Segmented.tsx";
import { drawn } from "../store/first-view.ts";
import { selectedStyle } from "../store/selection.ts";
import { setState, useDocument, useStore } from "../store/store.ts";
import { type DrawnNode, linkSection } from "./branches.ts";
import { Canvas, ZOOM_STEP } from "./Canvas.tsx";
import { ChainStrip } from "./ChainStrip.tsx";
import { drawnNodes, flagsOf, highlightsOf } from "./highlights.ts";
import { type GraphLayout, layoutOf } from "./layout.ts";
import { type Layouts, useLayouts } from "./use-layouts.ts";
import { useReparent } from "./use-reparent.ts";
import type { Viewport } from "./use-viewport.ts";
import "./graph.css";

const FAULTS_HEIGHT = 340;
const LINKS_HEIGHT = 200;

/** The style that the selection is mainly about: its paragraph style, for text. */
function mainStyle(provenance: Provenance | undefined): string | undefined {
  const columns = provenance?.columns.filter(({ style }) => style !== undefined) ?? [];
  return (
    selectedStyle(provenance?.target) ?? (columns.find(({ layerKind }) => layerKind === "style") ?? columns[0])?.style
  );
}

function canvasesOf(
  { healthy, faults }: Layouts,
  links: GraphLayout,
): { label: string; layout: GraphLayout; maxHeight: number }[] {
  const alone = healthy.boxes.length === 0;
  return [
    { label: "Styles", layout: healthy, maxHeight: Number.MAX_VALUE },
    { label: "Styles with faults", layout: faults, maxHeight: alone ? Number.MAX_VALUE : FAULTS_HEIGHT },
    { label: "Links", layout: links, maxHeight: LINKS_HEIGHT },
  ].filter(({ layout }) => layout.boxes.length > 0);
}

function KindTabs({ nodes, kind }: { nodes: DrawnNode[]; kind: string | undefined }): JSX.Element {
  const { kinds } = useDocument();
  const choices = kinds.map(({ id, label }) => {
    const own = nodes.filter((node) => node.kind === id && !node.ghost);
    const fault = own.some(({ problem }) => problem) && (
      <span className="fault-sign" role="img" aria-label="has faults">
        {" ⚠"}
      </span>
    );
    return {
      value: id,
      label: (
        <>
          {`${label} ${own.filter(({ problem }) => problem !== "missing").length}`}
          {fault}
        </>
      ),
    };
  });
  return <Segmented label="Kind of style" value={kind} choices={choices} onChange={(id) => setState({ kind: id })} />;
}

export function GraphPanel(): JSX.Element {
  const { kinds, abilities } = useDocument();
  const graph = useStore((state) => state.graph);
  const diff = useStore((state) => state.diff);
  const reach = useStore((state) => state.reach);
  const provenance = useStore((state) => state.provenance);
  const step = useStore((state) => state.step);
  const kind = useStore((state) => state.kind) ?? kinds[0]?.id;
  const [folded, setFolded] = useState<ReadonlySet<string>>(new Set());
  const [name, setName] = useState("");
  const [usedOnly, setUsedOnly] = useState(false);
  const [showsLinks, setShowsLinks] = useState(false);
  const viewports = useRef(new Map<string, Viewport | null>());

  const nodes = useMemo(() => drawnNodes(graph, diff), [graph, diff]);
  const byId = useMemo(() => new Map(nodes.map((node) => [node.id, node])), [nodes]);
  const highlights = useMemo(() => highlightsOf(provenance?.columns ?? [], step), [provenance, step]);
  const flags = useMemo(() => flagsOf(diff, reach), [diff, reach]);
  const main = byId.get(mainStyle(provenance) ?? "");
  const selected = selectedStyle(provenance?.target);
  const reading = step === undefined ? undefined : provenance?.columns[step]?.style;
  const focusKey =
    reading ?? (main?.kind === kind ? main?.id : [...highlights.keys()].find((id) => byId.get(id)?.kind === kind));

  const alwaysShown = usedOnly ? selected : undefined;
  const filter = useMemo(
    () => graph && { nodes, depthCap: graph.depthCap, kind, name, usedOnly, alwaysShown, folded },
    [nodes, kind, name, usedOnly, alwaysShown, folded, graph],
  );
  const layouts = useLayouts(filter);
  const links = useMemo(() => layoutOf(showsLinks && main ? [linkSection(main, byId)] : []), [showsLinks, main, byId]);

  // A new selection brings its own tab forward, and unfolds what hides it.
  const [followed, setFollowed] = useState<string>();
  useEffect(() => {
    if (!main || provenance?.target === followed) return;
    setFollowed(provenance?.target);
    setState({ kind: main.kind });
    const hiding = [...folded].filter((id) => id !== main.id && highlights.has(id));
    if (hiding.length > 0) setFolded(new Set([...folded].filter((id) => !hiding.includes(id))));
  }, [main, provenance, followed, folded, highlights]);
  useEffect(() => {
    if (layouts) drawn("graph");
  }, [layouts]);

  const toggleFold = (id: string): void =>
    setFolded(new Set(folded.has(id) ? [...folded].filter((each) => each !== id) : [...folded, id]));
  const { drag, handlers } = useReparent((id) => byId.get(id)?.name ?? id, abilities.namedStyles);
  const eachViewport = (act: (viewport: Viewport) => void) => (): void => {
    for (const viewport of viewports.current.values()) if (viewport) act(viewport);
  };
  const canvases = layouts ? canvasesOf(layouts, links) : [];
  const drawnFilter = layouts?.filter;

  return (
    <Panel header={<KindTabs nodes={nodes} kind={kind} />}>
      <div className="toolbar">
        <input
          className="field grow"
          type="search"
          aria-label="Filter the graph"
          placeholder="Filter by name"
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        {abilities.namedStyles && (
          <button type="button" className="button" aria-pressed={usedOnly} onClick={() => setUsedOnly(!usedOnly)}>
            Hide unused
          </button>
        )}
        <button
          type="button"
          className="button"
          aria-pressed={showsLinks}
          title="The selected style’s links that are not inheritance"
          onClick={() => setShowsLinks(!showsLinks)}
        >
          Links {main?.links.length || ""}
        </button>
        <button
          type="button"
          className="button"
          aria-label="Zoom out"
          onClick={eachViewport(({ zoomBy }) => zoomBy(1 / ZOOM_STEP))}
        >
          −
        </button>
        <button
          type="button"
          className="button"
          aria-label="Zoom in"
          onClick={eachViewport(({ zoomBy }) => zoomBy(ZOOM_STEP))}
        >
          +
        </button>
        <button type="button" className="button" onClick={eachViewport(({ fit }) => fit())}>
          Fit
        </button>
      </div>
      <div className="canvases" {...handlers}>
        {drawnFilter && canvases.length === 0 && (
          <p className="empty">
            {drawnFilter.name ? "No style of this kind has that name." : "The document has no styles of this kind."}
          </p>
        )}
        {canvases.map((canvas) => (
          <Canvas
            key={canvas.label}
            {...canvas}
            ref={(viewport) => void viewports.current.set(canvas.label, viewport)}
            decoration={{ highlights, flags, selected }}
            focusKey={focusKey}
            resetKey={`${drawnFilter?.kind} ${drawnFilter?.usedOnly} ${drawnFilter?.name}`}
            onFold={toggleFold}
          />
        ))}
        {drag && (
          <p className="drag-label" style={{ left: drag.x + 12, top: drag.y + 12 }}>
            Base {drag.name} on…
          </p>
        )}
      </div>
      {provenance && <ChainStrip provenance={provenance} byId={byId} highlights={highlights} kind={kind} />}
    </Panel>
  );
}
