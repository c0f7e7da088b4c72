import { type JSX, type RefObject, use, useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { Provenance } from "../../worker/views.ts";
import { Panel, PanelContext } from "../parts/Panel.tsx";
import { useSize } from "../parts/use-size.ts";
import { drawn } from "../store/first-view.ts";
import { useHeightRequests } from "../store/panel-heights.ts";
import { selectedStyle } from "../store/selection.ts";
import { setState, useDocument, useStore } from "../store/store.ts";
import { linkSection } from "./branches.ts";
import { Canvas } from "./Canvas.tsx";
import { ChainStrip } from "./ChainStrip.tsx";
import { type GraphOptions, GraphTools, KindTabs } from "./GraphTools.tsx";
import { drawnNodes, flagsOf, highlightsOf } from "./highlights.ts";
import { boxOf, type GraphLayout, LEGIBLE_SCALE, layoutOf } from "./layout.ts";
import { outlineHeight } from "./outline.ts";
import { useLayouts } from "./use-layouts.ts";
import { useReparent } from "./use-reparent.ts";
import type { Viewport } from "./use-viewport.ts";
import "./graph.css";

/** Any lower, and graph.css would hide the tools. */
const MIN_HEIGHT = 152;
/** Room to list a chain that is too long for one line. */
const WIDE_TREE_HEIGHT = 110;

/** The style that the selection is mainly about: its paragraph style, for text. */
function mainStyle(provenance: Provenance | undefined): string | undefined {
  const columns = provenance?.columns.filter(({ style }) => style !== undefined) ?? [];
  return (
    selectedStyle(provenance?.target) ?? (columns.find(({ layerKind }) => layerKind === "style") ?? columns[0])?.style
  );
}

/** Asks the workspace for room for the canvases, and for all else that the panel holds. */
function useHeightRequest(canvases: RefObject<HTMLElement | null>, content: number | undefined, urgent: boolean): void {
  const { id } = use(PanelContext);
  const { height } = useSize(canvases);
  useLayoutEffect(() => {
    const panel = canvases.current?.parentElement;
    if (!panel || content === undefined || height === 0) return;
    const around = panel.offsetHeight - (canvases.current?.offsetHeight ?? 0);
    useHeightRequests.setState({ [id]: { pixels: Math.max(MIN_HEIGHT, around + content), urgent } });
  }, [canvases, id, height, content, urgent]);
}

export function GraphPanel(): JSX.Element {
  const { kinds, abilities } = useDocument();
  const graph = useStore((state) => state.graph);
  const diff = useStore((state) => state.diff);
  const reach = useStore((state) => state.reach);
  const provenance = useStore((state) => state.provenance);
  const selection = useStore((state) => state.selection);
  const step = useStore((state) => state.step);
  const kind = useStore((state) => state.kind) ?? kinds[0]?.id;
  const [folded, setFolded] = useState<ReadonlySet<string>>(new Set());
  const editing = useStore((state) => state.editing);
  const graphNeeded = useStore((state) => state.graphNeeded);
  const [options, setOptions] = useState<GraphOptions>({
    name: "",
    usedOnly: false,
    showsLinks: false,
    outline: false,
  });
  const { name, usedOnly, showsLinks, outline } = options;
  const element = useRef<HTMLDivElement>(null);
  const { width } = useSize(element);
  const [chainCut, setChainCut] = useState(false);
  const viewports = useRef(new Map<string, Viewport | null>());

  const nodes = useMemo(() => drawnNodes(graph, diff), [graph, diff]);
  const byId = useMemo(() => new Map(nodes.map((node) => [node.id, node])), [nodes]);
  const highlights = useMemo(() => highlightsOf(provenance?.columns ?? [], step), [provenance, step]);
  const flags = useMemo(() => flagsOf(diff, reach), [diff, reach]);
  const main = byId.get(mainStyle(provenance) ?? "");
  const selected = selectedStyle(provenance?.target);
  const reading = step === undefined ? undefined : provenance?.columns[step]?.style;
  // A key that is pressed right after a click acts on the clicked style, though its table may not have come yet.
  const clicked = byId.get(selectedStyle(selection) ?? "");
  const focusKey =
    reading ??
    (clicked?.kind === kind ? clicked?.id : undefined) ??
    (main?.kind === kind ? main?.id : [...highlights.keys()].find((id) => byId.get(id)?.kind === kind));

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
  const change = (changed: Partial<GraphOptions>): void => setOptions({ ...options, ...changed });
  const fit = (): void => {
    if (viewports.current.get("Styles")?.fitsLegibly === false) change({ outline: true });
    for (const viewport of viewports.current.values()) viewport?.fit();
  };
  const zoomBy = (factor: number): void => {
    for (const viewport of viewports.current.values()) viewport?.zoomBy(factor);
  };

  const { healthy, faults, filter: drawnFilter } = layouts ?? {};
  const treeHeight = (tree: GraphLayout): number =>
    outline
      ? outlineHeight(tree.boxes.length, width)
      : Math.max(tree.height, tree.width * LEGIBLE_SCALE > width ? WIDE_TREE_HEIGHT : 0);
  const canvases = (
    healthy && faults
      ? [
          { label: "Styles", layout: healthy, height: treeHeight(healthy), main: true, outline },
          { label: "Styles with faults", layout: faults, height: faults.height },
          { label: "Links", layout: links, height: links.height },
        ]
      : []
  ).filter(({ layout }) => layout.boxes.length > 0);
  const current = canvases.find(({ layout }) => boxOf(layout, focusKey)) ?? canvases[0];
  const contentHeight = canvases.reduce((sum, { height }) => sum + height + 1, 0);
  const urgent = graphNeeded || (!editing && (outline || showsLinks || Boolean(faults?.boxes.length)));
  // The table below stays where it is while a name is typed.
  useHeightRequest(element, drawnFilter?.name === "" ? contentHeight : undefined, urgent);

  const header = (
    <>
      <KindTabs nodes={nodes} kind={kind} />
      <button type="button" className="button small fit" title="Show all styles of this kind (0)" onClick={fit}>
        Fit
      </button>
    </>
  );
  return (
    <Panel header={header}>
      <GraphTools options={options} linkCount={main?.links.length ?? 0} onChange={change} onZoom={zoomBy} />
      <div ref={element} className="canvases" {...handlers}>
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
            current={canvas === current}
            onChainCut={setChainCut}
            resetKey={`${drawnFilter?.kind} ${drawnFilter?.usedOnly} ${drawnFilter?.name}`}
            onFold={toggleFold}
            onFit={fit}
          />
        ))}
        {drag && (
          <p className="drag-label" style={{ left: drag.x + 12, top: drag.y + 12 }}>
            Base {drag.name} on…
          </p>
        )}
      </div>
      {provenance && (
        <ChainStrip provenance={provenance} byId={byId} highlights={highlights} kind={kind} chainCut={chainCut} />
      )}
    </Panel>
  );
}
