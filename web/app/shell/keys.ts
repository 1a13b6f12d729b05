const keepsItsKeys =
  "input:not([type=checkbox]), textarea, select, [contenteditable], dialog, [role=menu]";
const isPressedByKey = "button, a, summary, [type=checkbox]";

/** False for a key that is meant for a field, a dialog, a menu or the button or checkbox in focus. */
export function isPageKey(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || document.querySelector("dialog:modal")) return false;
  const presses = event.key === " " || event.key === "Enter";
  const taken = presses ? `${keepsItsKeys}, ${isPressedByKey}` : keepsItsKeys;
  return !event.composedPath().some((node) => node instanceof Element && node.matches(taken));
}
