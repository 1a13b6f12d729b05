// The machine's rules in general. Each inverse is its rule read from right to left.
import type { Rule } from "../../../../wasm/api/index.js";

interface GeneralRule {
  before: string;
  after: string;
  where: string;
  forward: string;
  backward: string;
  /** What is on top of the history, and in V(x), exactly when the inverse applies. */
  entry: string;
  holds?: string;
}

export const generalRules: Record<Rule, GeneralRule> = {
  sea: {
    before: "E[{z}←v] ▲ V, H",
    after: "E ▲ [{z}←v]V, ⟨⟩:H",
    where: "v is a value, or inert",
    forward: "The cell has nothing to compute, so it crosses the cursor.",
    backward: "The first evaluated cell moves back.",
    entry: "⟨⟩",
  },
  m1: {
    before: "E[{z}←{x} {y}] ▲ V, H",
    after: "E[{z}←b′]E′ ▲ V, ⟨{x},{y}⟩:H",
    where: "V({x}) = λ{p}.[*←b]E₁, and [*←b′]E′ is a fresh copy of [*←b]E₁ with {y} for {p}",
    forward: "A β-step: a copy of the function’s body takes the place of the call.",
    backward:
      "The body says how many cells were added. They are dropped, and the two names restore the call.",
    entry: "⟨{x},{y}⟩",
    holds: "λ{p}.[*←b]E₁",
  },
  m2: {
    before: "E[{z}←{x} {y}] ▲ V, H",
    after: "E ▲ [{z}←v]V, ⟨{x},{y}⟩:H",
    where: "V({x}) = λ{p}.[*←w], and v is V({y}) if w is {p}, or else V(w)",
    forward: "A β-step whose body is one variable: the cell takes that value and crosses.",
    backward: "The first evaluated cell moves back, and the two names restore the call.",
    entry: "⟨{x},{y}⟩",
    holds: "λ{p}.[*←w]",
  },
  if: {
    before: "E[{z}←if {x} then {y} else {w}] ▲ V, H",
    after: "E ▲ [{z}←v]V, ⟨{x},{y},{w}⟩:H",
    where: "v is V({y}) if V({x}) = true, and V({w}) if V({x}) = false",
    forward: "The cell takes the value of the chosen branch and crosses.",
    backward: "The first evaluated cell moves back, and the three names restore the test.",
    entry: "⟨{x},{y},{w}⟩",
  },
};
