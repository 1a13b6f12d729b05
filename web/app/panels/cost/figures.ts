// What each chart shows, and how that was measured.
import type { CostReply, CostSample } from "../../../../wasm/api/index.js";
import type { Ink } from "../../../scene/palette.js";
import { grouped } from "../../../scene/words.js";

export interface Line {
  field: keyof CostSample;
  label: string;
  ink: Ink;
  /** Lines differ in more than colour. A band is wide and pale, and shows under a line that covers it. */
  stroke: "solid" | "band" | "dashed" | "dotted";
}

export interface Figure {
  title: string;
  method: string;
  lines: Line[];
}

const line = (field: Line["field"], label: string, ink: Ink, stroke: Line["stroke"] = "solid") => ({
  field,
  label,
  ink,
  stroke,
});

export function figures({ constants, state }: CostReply, every: number): Figure[] {
  const [size, length] = [grouped(constants.termSize), grouped(constants.initialLength)];
  const often = every === 1 ? "at every step" : `every ${grouped(every)} steps`;
  return [
    {
      title: "Steps of each rule",
      method: `The paper proves that sea steps stay under the bound. p counts the β-steps, m₁ and m₂. |t| = ${size} is the size of the program, with each shared definition counted once.`,
      lines: [
        line("seaBound", "Bound on sea: (p + 1)·|t|", "text", "dashed"),
        line("sea", "sea", "muted", "band"),
        line("m1", "m₁", "redex"),
        line("m2", "m₂", "evaluated", "dotted"),
        ...(state.counts.if === undefined ? [] : [line("if", "if", "argument", "dotted")]),
      ],
    },
    {
      title: "Active cells",
      method: `The row starts with len(initial) = ${length} active cells. A β-step adds at most L = ${grouped(constants.longestBody)}, the length of the longest body, and a sea step takes one away.`,
      lines: [
        line("activeBound", "Bound: len(initial) + p·L − #sea", "text", "dashed"),
        line("active", "Active cells", "active"),
      ],
    },
    {
      title: "Memory for going back",
      method: `Counted in words of memory. The history takes two pointers a step, even for ⟨⟩. Keeping redexes takes a word for each node of each redex, read back with no sharing. Snapshots take the size of the active side, at the start and ${often}. Those two are added up along this run, not stored.`,
      lines: [
        line("redexes", "Keeping each redex", "function", "dashed"),
        line("snapshots", `A snapshot ${often}`, "argument", "dotted"),
        line("history", "The RCAM’s history", "redex"),
      ],
    },
    {
      title: "The term and the state",
      method:
        "The term’s size counts its nodes, with definitions unfolded. The state’s is the sum over its cells, where x y counts 2 and a λ one more than its body. A cell shares what the term repeats, so the term can be exponentially larger: that is size explosion.",
      lines: [
        line("readBackSize", "Size of the term (read-back)", "function", "dashed"),
        line("stateSize", "Size of the state", "evaluated"),
      ],
    },
  ];
}
