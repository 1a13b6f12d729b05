// For a panel that draws a picture or a chart. Its colours and width are fixed when it is drawn, so
// it must draw again when they change.
import { palettes, type Theme } from "../../scene/palette.js";
import { onResize } from "./on-resize.js";

export const currentPalette = () =>
  palettes[(document.documentElement.dataset.theme as Theme | undefined) ?? "light"];

/** Calls `redraw` when the width of `host` or the page's theme changes. */
export function onRestyle(host: HTMLElement, signal: AbortSignal, redraw: () => void): void {
  onResize(host, signal, redraw, () => host.clientWidth);
  const themes = new MutationObserver(redraw);
  themes.observe(document.documentElement, { attributeFilter: ["data-theme"] });
  signal.addEventListener("abort", () => themes.disconnect());
}
