import { create } from "zustand";
import { getState } from "../store/store.ts";

const QUIET_MS = 1500;
const CHECK_EVERY_MS = 60 * 60 * 1000;

/** `outdated`: the server has another version than the one that this tab runs. */
export const useUpdate = create(() => ({ outdated: false }));

/** Storing the whole product must not compete with a document that is being read. */
async function quietMoment(): Promise<void> {
  do await new Promise((done) => setTimeout(done, QUIET_MS));
  while (getState().opening !== undefined || getState().document?.indexed === false);
}

/** A new worker does not mean an old tab: a tab that was loaded from the server is ahead of its worker. */
async function meet(newWorker: ServiceWorker): Promise<void> {
  // Its hashed name changes with anything that it loads.
  const script = (document.querySelector("script[type=module]") as HTMLScriptElement).src;
  const page = await fetch("./").then((response) => (response.ok ? response.text() : undefined));
  if (page !== undefined) useUpdate.setState({ outdated: !page.includes(script.slice(script.lastIndexOf("/"))) });
  // Last, since a request that the old worker is answering holds up the change of workers.
  newWorker.postMessage(script);
}

async function register(): Promise<void> {
  await quietMoment();
  const registration = await navigator.serviceWorker.register("./service-worker.js");
  const follow = (): void => {
    const { installing, waiting, active } = registration;
    if (installing) installing.addEventListener("statechange", follow, { once: true });
    else if (waiting && active) meet(waiting).catch(() => {});
  };
  const check = (): void => {
    // With no network there is nothing to learn.
    if (!document.hidden) registration.update().then(follow, () => {});
  };
  registration.addEventListener("updatefound", follow);
  document.addEventListener("visibilitychange", check);
  setInterval(check, CHECK_EVERY_MS);
  follow();
}

/** Where a browser has or allows no service worker, the page still works, with a network. */
export function keepForOfflineUse(): void {
  if (import.meta.env.PROD && "serviceWorker" in navigator) register().catch(() => {});
}
