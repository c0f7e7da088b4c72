import { PrecacheController, type PrecacheEntry } from "workbox-precaching";

// TypeScript can't hold a service worker's globals beside the DOM's, so the few in use are declared here.
interface WorkerEvent extends Event {
  request: Request;
  data: unknown;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

declare const self: {
  __WB_MANIFEST: PrecacheEntry[];
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void>; matchAll(options: object): Promise<{ url: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const NETWORK_TIMEOUT_MS = 3000;
const { scope } = self.registration;
const precache = new PrecacheController();
precache.addToCacheList(self.__WB_MANIFEST);

/** A hashed name always means the same bytes. It may be of a newer version, which is stored and waiting. */
async function cacheFirst(request: Request): Promise<Response> {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

/** The page comes from the server whenever there is one, so that nobody is left on an old version. */
async function networkFirst(request: Request, file: string): Promise<Response> {
  const fresh = fetch(request, { cache: "no-cache" });
  const late = new Promise<undefined>((done) => setTimeout(done, NETWORK_TIMEOUT_MS));
  const response = await Promise.race([fresh, late]).catch(() => undefined);
  if (response && response.status < 500) return response;
  return (await precache.matchPrecache(file)) ?? fresh;
}

/** Taking over deletes the older version's files, so it waits until no tab can need them. */
async function takeOverFor(script: string): Promise<void> {
  const tabs = await self.clients.matchAll({ type: "window", includeUncontrolled: true });
  const alone = tabs.filter(({ url }) => url.startsWith(scope)).length === 1;
  if (alone && precache.getCacheKeyForURL(script) && !self.registration.installing) await self.skipWaiting();
}

self.addEventListener("install", (event) => precache.install(event));

self.addEventListener("activate", (event) => {
  precache.activate(event);
  event.waitUntil(self.clients.claim());
});

self.addEventListener("message", (event) => event.waitUntil(takeOverFor(String(event.data))));

// All else, such as the command line's document, goes to the server untouched and is never stored.
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  const file = origin + pathname === scope ? `${scope}index.html` : origin + pathname;
  if (request.method !== "GET") return;
  if (file.startsWith(`${scope}assets/`)) event.respondWith(cacheFirst(request));
  else if (precache.getCacheKeyForURL(file)) event.respondWith(networkFirst(request, file));
});
