import type { LayoutRequest } from "../../worker/views.ts";

export interface Measured {
  used: string;
  actual: string;
}

// The page's own policy already holds in the frame; this one also shuts out its own origin.
const NO_REQUESTS = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`;

function snap(value: string): string {
  const pixels = /^(-?[\d.]+)px$/.exec(value)?.[1];
  return pixels ? `${Number((Math.round(Number(pixels) * devicePixelRatio) / devicePixelRatio).toFixed(3))}px` : value;
}

/** Lays a page out in a frame that may run no script and fetch nothing, and reads one value from it. */
export async function measure(
  { html, selector, pseudoElement, viewport, snapped }: LayoutRequest,
  name: string,
): Promise<Measured | undefined> {
  const frame = document.createElement("iframe");
  frame.sandbox.add("allow-same-origin");
  frame.inert = true;
  frame.className = "probe";
  frame.width = String(viewport.width);
  frame.height = String(viewport.height);
  frame.srcdoc = html.replace(/^(\s*<!doctype[^>]*>)?/i, (doctype) => doctype + NO_REQUESTS);
  try {
    await new Promise((loaded) => {
      frame.onload = loaded;
      document.body.append(frame);
    });
    const element = frame.contentDocument?.querySelector(selector);
    const used = element && frame.contentWindow?.getComputedStyle(element, pseudoElement).getPropertyValue(name);
    return used ? { used, actual: snapped.includes(name) ? snap(used) : used } : undefined;
  } finally {
    frame.remove();
  }
}
