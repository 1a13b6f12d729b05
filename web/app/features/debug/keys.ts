/** A key of the debugger or the linked views, as shown to the user. */
export interface DebugKey {
  keys: string;
  does: string;
}

/** In a program that defines no function. */
export const overKeys: DebugKey[] = [
  { keys: "O", does: "Step over a call" },
  { keys: "Shift+O", does: "Step back over a call" },
];

export const debugKeys: DebugKey[] = [
  { keys: "W", does: "Go to where the selected cell came from" },
  { keys: "F9, Ctrl+B", does: "In the editor: set or remove a breakpoint at the caret" },
  { keys: "↑, ↓", does: "In the term: mark each of its parts, with its cell and its text" },
  { keys: "Enter", does: "In the term: select the marked part’s cell" },
];
