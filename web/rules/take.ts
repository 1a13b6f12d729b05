import { sharing } from "../scene/motion/cross.js";
import type { Description, Step } from "./description.js";
import { inCell, named, phrase, valued } from "./words/phrases.js";

export const take = (): Description<Step<"take">> => ({
  name: "take",
  effects: { reduces: false, beta: false, crosses: false, copies: false },
  equation: {
    before: "E[{z}←{x}] ▲ V, H",
    after: "E[{z}←v] ▲ V, ⟨{x}⟩:H",
    where: "V({x}) = v, and {x} is not suspended",
    forward: "The cell only names another, which has been computed. It takes that result.",
    backward: "The cell drops the result, and the entry restores the name.",
    entry: "⟨{x}⟩",
    holds: "v",
    toldBy:
      "One name could be take or update. The last active cell no longer names it, as it would after update.",
  },
  letters: () => ({ x: "argument" }),
  entry: ({ value }) => [value],
  roles: ({ value }) => [{ ref: value, word: "computed", ink: "argument", place: "variable" }],
  forward: ({ value }, cell, view) =>
    valued(view, value, "argument")
      ? phrase`${inCell(view, value, "argument")} has been computed, and ${cell} only names it, so it takes that value.`
      : phrase`${cell} only names ${named(value, "argument")}, which has been computed, so it takes what that holds.`,
  backward: ({ value }, cell, view) =>
    phrase`${cell} drops ${valued(view, value, "argument") ?? "what it took"}, and only names ${named(value, "argument")} again.`,
  question: {
    needs: "needs a cell that just names a computed one",
    leaves: "leaves one name, which the cell at the cursor no longer uses",
    whyNext: (cell, head) => `${cell} just names ${head?.name}, which is not suspended`,
    whyLast: (entry, first) =>
      `${entry} is one name, and the cell at the cursor holds what ${first} holds, in place of that name`,
  },
  happened: (_, value) => phrase`it took the value of ${value}`,
  duration: 1400,
  motion: ({ value }) => sharing({ value }, { place: "variable" }),
  line: { ink: "text", stroke: "dotted" },
});
