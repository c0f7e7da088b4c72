import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { initWasm, Resvg } from "@resvg/resvg-wasm";
import type { Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";

export const SERVICE_WORKER_LIBRARIES = ["workbox-core", "workbox-precaching", "workbox-routing", "workbox-strategies"];

const ICON_BACKGROUND = "#1b2030";
/** A maskable icon is cut to the system's own shape, so it fills its square and keeps clear of the edges. */
const ICONS = [
  { src: "icon-192.png", size: 192, purpose: "any" },
  { src: "icon-512.png", size: 512, purpose: "any" },
  { src: "icon-maskable.png", size: 512, purpose: "maskable" },
] as const;

let rendererReady: Promise<void> | undefined;

/** Draws the PNG icons from public/icon.svg. */
const icons: Plugin = {
  name: "icons",
  apply: "build",
  async generateBundle() {
    rendererReady ??= initWasm(readFile(createRequire(import.meta.url).resolve("@resvg/resvg-wasm/index_bg.wasm")));
    await rendererReady;
    const svg = await readFile(new URL("../public/icon.svg", import.meta.url), "utf8");
    const padded = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-8 -8 80 80">${svg.replace("<svg", '<svg width="64" height="64"')}</svg>`;
    for (const { src, size, purpose } of ICONS) {
      const fitTo = { mode: "width", value: size } as const;
      const picture =
        purpose === "maskable" ? new Resvg(padded, { fitTo, background: ICON_BACKGROUND }) : new Resvg(svg, { fitTo });
      this.emitFile({ type: "asset", fileName: src, source: picture.render().asPng() });
    }
  },
};

/** The manifest, its icons, and the service worker with the list of every built file. */
export function offline(): Plugin[] {
  return [
    icons,
    ...VitePWA({
      strategies: "injectManifest",
      srcDir: "src/ui/offline",
      filename: "service-worker.ts",
      // The page registers it, once it has nothing better to do.
      injectRegister: false,
      includeManifestIcons: false,
      injectManifest: {
        globPatterns: ["**/*"],
        globIgnores: ["manifest.webmanifest"],
        maximumFileSizeToCacheInBytes: 2 ** 24,
        rollupFormat: "iife",
        buildPlugins: { vite: [{ name: "quiet", config: () => ({ logLevel: "warn" }) }] },
      },
      manifest: {
        name: "Cascade Explorer",
        short_name: "Cascade",
        description: "Why does this text look like this? Explains the styles of InDesign, Word and HTML documents.",
        theme_color: ICON_BACKGROUND,
        background_color: ICON_BACKGROUND,
        icons: ICONS.map(({ src, size, purpose }) => ({ src, sizes: `${size}x${size}`, type: "image/png", purpose })),
      },
    }),
  ];
}
