/**
 * Gives a function that asks for `work` once the next frame is drawn, in a task of its own. Work that
 * measures the page finds it laid out by then, where in a step's own task it would force a layout.
 */
export function afterFrame(work: () => void): () => void {
  let asked = false;
  const run = (): void => {
    asked = false;
    work();
  };
  return () => {
    if (!asked) requestAnimationFrame(() => setTimeout(run));
    asked = true;
  };
}
