// Marp counts a slide's fragments before a machine could add any, so there the author writes them:
// each item of a `*` list is one click of the slide's machines.
import { drivenIn, listenToFrames, tellClicks } from "./driven.js";

const stateAttribute = "data-bespoke-marp-fragment";

function sync(): void {
  for (const slide of document.querySelectorAll("svg[data-marpit-svg]")) {
    const machines = drivenIn(slide);
    if (machines.length === 0) continue;
    const items = [...slide.querySelectorAll<HTMLElement>("[data-marpit-fragment]")];
    const shown = items.filter((item) => item.getAttribute(stateAttribute) === "active");
    for (const driven of machines) tellClicks(driven, shown.length);
    // An empty item is there for its click alone.
    for (const item of items) item.hidden ||= item.innerHTML.trim() === "";
  }
}

function start(): void {
  if (!document.querySelector("svg[data-marpit-svg]")) return;
  const changes = { subtree: true, attributeFilter: [stateAttribute] };
  new MutationObserver(sync).observe(document, changes);
  listenToFrames(document, { sync, wantsKeys: () => true });
  sync();
}

/** Does nothing in a page that is not a Marp deck. */
export function followMarp(): void {
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", start);
  else start();
}
