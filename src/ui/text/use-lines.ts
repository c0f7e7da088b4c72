import { useEffect, useRef, useState } from "react";
import type { LineView } from "../../worker/views.ts";
import { getState, report, useDocument, useStore } from "../store/store.ts";

const PAGE = 24;
/** Pages farther than this from the view are let go. */
const KEPT_PAGES = 8;

const isCut = (line: LineView): boolean =>
  line.type === "paragraph"
    ? Boolean(line.earlier ?? line.later)
    : line.type === "table-row" && line.cells.some(({ lines }) => lines.some(isCut));

/** The lines from `first` to `last`, fetched from the worker a page at a time. A page is shown until a fresher one comes. */
export function useLines(first: number, last: number): (index: number) => LineView | undefined {
  const { lines: total, indexed } = useDocument();
  const client = useStore((state) => state.client);
  const revision = useStore((state) => state.revision);
  const focus = useStore((state) => state.reveal?.target);
  const [pages, setPages] = useState<ReadonlyMap<number, LineView[]>>(new Map());
  const asked = useRef(new Map<number, string>());
  const [from, to] = [Math.floor(first / PAGE), Math.floor(last / PAGE)];

  useEffect(() => {
    const isNear = (page: number): boolean => page >= from - KEPT_PAGES && page <= to + KEPT_PAGES;
    for (const page of asked.current.keys()) if (!isNear(page)) asked.current.delete(page);
    for (let page = from; page <= to && client; page += 1) {
      const end = Math.min(total, (page + 1) * PAGE);
      // Only a paragraph too long to show whole depends on where the selection is.
      const version = JSON.stringify([revision, indexed, end, pages.get(page)?.some(isCut) ? focus : null]);
      if (asked.current.get(page) === version) continue;
      asked.current.set(page, version);
      client.ask("lines", page * PAGE, end, focus).then((lines) => {
        if (asked.current.get(page) !== version || getState().client !== client) return;
        setPages((former) => new Map([...former].filter(([each]) => asked.current.has(each))).set(page, lines));
      }, report);
    }
  }, [client, revision, indexed, total, focus, from, to, pages]);

  return (index) => pages.get(Math.floor(index / PAGE))?.[index % PAGE];
}
