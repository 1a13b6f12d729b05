/** Calls `redraw` when `host` is resized, but only if that changes the result of `measure`. */
export function onResize(
  host: HTMLElement,
  signal: AbortSignal,
  redraw: () => void,
  measure = (): unknown => `${host.clientWidth} ${host.clientHeight}`,
): void {
  let size = measure();
  const sizes = new ResizeObserver(() => {
    if (measure() === size) return;
    size = measure();
    // Drawing changes the height of `host`, and the browser reports an error if an observer's
    // callback resizes the element that it observes. So we draw in the next frame.
    requestAnimationFrame(() => signal.aborted || redraw());
  });
  sizes.observe(host);
  signal.addEventListener("abort", () => sizes.disconnect());
}
