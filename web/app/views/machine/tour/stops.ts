// The tour's text. It is about the paper's example, whose names and steps it quotes.

export interface Stop {
  title: string;
  /** Where the machine is while this is read. */
  step: number;
  /** Code goes between backticks. */
  text: string;
  /** What the student does, which takes the machine to the next stop's step. */
  task?: "forward" | "back" | "predict";
  /** Cells by name, history entries by step, "term" and "strategy", which get a ring. */
  marks: (string | number)[];
}

export const stops: Stop[] = [
  {
    title: "β-steps, both ways",
    step: 0,
    text: "A β-step puts an argument in place of a parameter, and forgets what was there. This machine takes such steps and can undo each one. It starts with call by value: arguments first, and never inside a λ. We will run this term to its end and back.",
    marks: ["term"],
  },
  {
    title: "First, the term is crumbled",
    step: 0,
    text: "Crumbling cuts the term into a row of named pieces, called cells; ε marks its ends. The cell `z₁` holds the function and `z₂` its argument. The cell `*` is the whole term, now just two names: `z₁` applied to `z₂`.",
    marks: ["*", "z₁", "z₂"],
  },
  {
    title: "Bodies are crumbled too",
    step: 0,
    text: "In `z₁`, the body `x (x x)` is two small cells. `z₃←x x` names the inner call, and `*←x z₃` is the body’s result. So every call is between two names. Put each piece in place of its name, and you have the term again.",
    marks: ["z₁"],
  },
  {
    title: "The first rule: sea",
    step: 0,
    text: "The dashed line is the cursor. Active cells wait on one side, and evaluated ones collect on the other. The machine works on the active cell next to it, here `z₂`. A λ is a value already, so it just crosses: that is sea, for “search”.",
    task: "forward",
    marks: ["z₂"],
  },
  {
    title: "sea is no β-step",
    step: 1,
    text: "`z₂` has crossed, and the term has not changed: a search reduces nothing. Now `z₁` is next to the cursor, and it holds a λ too.",
    task: "forward",
    marks: ["z₁"],
  },
  {
    title: "The second rule: m₁",
    step: 2,
    text: "Now `*` is at the cursor, and it is a call: `z₁` applied to `z₂`. The rule m₁ copies the body of `z₁` into the active cells, with the name `z₂` in place of `x`. Watch the copy lift out.",
    task: "forward",
    marks: ["*", "z₁"],
  },
  {
    title: "That was one β-step",
    step: 3,
    text: "The copy became `*` and a new cell, `z₄`. The term now has `λy. y` three times, but the machine has it once, in `z₂`: only the name was copied. `z₁` is dimmed, since only going back still needs it.",
    marks: ["*", "z₄", "term"],
  },
  {
    title: "The third rule: m₂",
    step: 3,
    text: "`z₄` calls `z₂`, whose body is just a variable, `y`. There is no work to copy. By the rule m₂, `z₄` takes the value that `y` stands for, the argument, and crosses. This too is one β-step.",
    task: "forward",
    marks: ["z₄", "z₂"],
  },
  {
    title: "Your turn",
    step: 4,
    text: "A value crosses by sea. A call is m₂ if the function’s body is just a variable, and m₁ if it is more.",
    task: "predict",
    marks: [],
  },
  {
    title: "But how to go back?",
    step: 5,
    text: "That was m₂, and `*` holds the result. Its call is overwritten, and the cells cannot say what it was. So each step left an entry in the history: an empty one for sea, and the call’s two names for m₁ and m₂.",
    marks: [1, 2, 3, 4, 5],
  },
  {
    title: "Undoing m₂",
    step: 5,
    text: "The newest entry, `⟨z₂,z₄⟩`, is the call that `*` held. The body of `z₂` is just a variable, so the step was m₂. To undo it, `*` crosses back and gets its two names again.",
    task: "back",
    marks: [5, "z₂"],
  },
  {
    title: "Once more",
    step: 4,
    text: "The entry is used up, and `*` is a call again. The next entry, `⟨z₂,z₂⟩`, also starts with `z₂`: another m₂. Watch its names return to `z₄`.",
    task: "back",
    marks: [4, "z₄"],
  },
  {
    title: "Undoing m₁",
    step: 3,
    text: "`⟨z₁,z₂⟩` points at `z₁`, which is still there, unchanged. Its body is more than a variable, so the step was m₁. That body has two cells, so the copy is the two active cells at the cursor: `z₄` goes, and `*` gets its call back.",
    task: "back",
    marks: [3, "z₁"],
  },
  {
    title: "Two pointers suffice",
    step: 2,
    text: "A name is a pointer to a cell. A β-step overwrites only a call, and a call is two pointers. Evaluated cells never change, so the function still tells which rule ran and how much was copied. `⟨⟩` just sends a cell back.",
    task: "back",
    marks: [1, 2],
  },
  {
    title: "Back at the start",
    step: 0,
    text: "That is the whole of the paper’s machine: crumble, then sea, m₁ and m₂, each undone from at most two pointers, however large the term.",
    marks: [],
  },
  {
    title: "Other strategies",
    step: 0,
    text: "The menu over the program runs it by name, by need or in normal order too, and each of those goes back. The Steps tab writes the reduction out, and Compare tries every strategy. Next, pick one, try the Examples, or type a term.",
    marks: ["strategy"],
  },
];

/** Whether `step` is the stop's own, or on the way to the next by its task. The last stop lets go. */
export function onTrack(index: number, step: number): boolean {
  if (index === stops.length - 1) return true;
  const { step: from = 0, task } = stops[index] ?? {};
  const to = task ? (stops[index + 1]?.step ?? from) : from;
  return Math.min(from, to) <= step && step <= Math.max(from, to);
}

/** The stop to show once the student has moved the machine to `step`: they may also undo a task. */
export function stopAfterMove(index: number, step: number): number {
  if (stops[index]?.task && stops[index + 1]?.step === step) return index + 1;
  const lastTask = stops.findLastIndex((stop, at) => at < index && stop.task);
  const undone = lastTask >= 0 && stops[lastTask]?.task !== "predict" && onTrack(lastTask, step);
  return undone && !onTrack(index, step) ? lastTask : index;
}
