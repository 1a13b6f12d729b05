/** What waits for a frame, oldest first. */
const waiting = new Set<() => void>();
let asked = false;

function ask(): void {
  if (!asked && waiting.size > 0) requestAnimationFrame(() => setTimeout(runOldest));
  asked = waiting.size > 0;
}

function runOldest(): void {
  const [work] = waiting;
  if (work) waiting.delete(work);
  asked = false;
  ask();
  work?.();
}

/**
 * Gives a function that asks for `work` just after a frame is drawn. Each piece of work gets a frame
 * to itself, so that all that a step changes on the page does not hold up one frame of its motion.
 * Work that measures the page finds it laid out, where in a step's own task it would force a layout.
 */
export function afterFrame(work: () => void): () => void {
  return () => {
    waiting.add(work);
    ask();
  };
}
