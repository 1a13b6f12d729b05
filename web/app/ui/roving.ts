/** The index that an arrow key, Home or End moves to in a ring of `count` items, or else null. */
export function rovingIndex(
  key: string,
  [previous, next]: [string, string],
  index: number,
  count: number,
): number | null {
  if (key === previous) return (Math.max(index, 0) + count - 1) % count;
  if (key === next) return (index + 1) % count;
  if (key === "Home") return 0;
  return key === "End" ? count - 1 : null;
}
