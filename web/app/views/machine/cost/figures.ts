// What each chart shows, and how that was measured.

import type { CostReply, CostSample } from "../../../../../wasm/api/index.js";
import { isPapers } from "../../../../rules/description.js";
import { ruleName, ruleOf, rulesOf } from "../../../../rules/table.js";
import { bounds } from "../../../../rules/words/bounds.js";
import type { Ink } from "../../../../scene/palette.js";
import { grouped } from "../../../../scene/words.js";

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

export function figures(reply: CostReply, every: number): Figure[] {
  const { state } = reply;
  const [onSea, onActive] = bounds(reply);
  const often = every === 1 ? "at every step" : `every ${grouped(every)} steps`;
  const history = "Counted in words of memory. The history takes two pointers a step, even for ⟨⟩.";
  const snapshots = `Snapshots take the size of the active side, at the start and ${often}.`;
  const papers = isPapers(state);
  return [
    {
      title: "Steps of each rule",
      method: onSea.reason,
      lines: [
        line(onSea.field, `Bound on ${ruleName(onSea.of)}: ${onSea.right}`, "text", "dashed"),
        ...rulesOf(state.counts).map((field) => ({
          field,
          label: ruleName(field),
          ...ruleOf(field).line,
        })),
      ],
    },
    {
      title: "Active cells",
      method: onActive.reason,
      lines: [
        line(onActive.field, `Bound: ${onActive.right}`, "text", "dashed"),
        line("active", "Active cells", "active"),
      ],
    },
    {
      title: "Memory for going back",
      method: papers
        ? `${history} Keeping redexes takes a word for each node of each redex, read back with no sharing. ${snapshots} Those two are added up along this run, not stored.`
        : `${history} ${snapshots} They are added up along this run, not stored.${state.strategy === "need" ? " By need they would also have to keep what changes in the store." : ""}`,
      lines: [
        ...(papers ? [line("redexes", "Keeping each redex", "function", "dashed")] : []),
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
