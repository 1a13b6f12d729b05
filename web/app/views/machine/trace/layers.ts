// How a row of the trace reads in each layer.
import { html, type TemplateResult } from "lit";
import type { Rule, State, TraceRow } from "../../../../../wasm/api/index.js";
import { does, isSearch, listed, ruleName, rulesOf } from "../../../../rules/table.js";

export type Layer = "machine" | "crumbled" | "plotkin" | "all";

interface Layers {
  names: Partial<Record<Layer, string>>;
  notes: Partial<Record<Layer, string>>;
  /** Of the columns that are side by side. */
  heads: string[];
}

/** The crumbled calculus and Plotkin's are the paper's. Any other machine has just its term. */
export function layersOf({ strategy, counts }: State): Layers {
  const among = (fits: (rule: Rule) => boolean): string =>
    listed((rule) => rulesOf(counts).includes(rule) && fits(rule));
  const [betas, searches] = [among((rule) => does(rule, "beta")), among(isSearch)];
  const machine = (right: string): string =>
    `The machine: active cells ▲ ${right}, then the history (newest first), then the term that they stand for.`;
  if (strategy) {
    return {
      names: { machine: "Machine", plotkin: "Term" },
      notes: {
        machine: machine("the store"),
        plotkin: `The term that each state stands for. Each ${betas} is one β-step, and ${searches} leaves it alone.`,
      },
      heads: [],
    };
  }
  return {
    names: { machine: "RCAM", crumbled: "Crumbled", plotkin: "Plotkin", all: "Side by side" },
    notes: {
      machine: machine("evaluated cells"),
      crumbled: `The crumbled calculus: one row of cells, with no cursor and no history. Each ${betas} changes it by one β-step, and ${searches} leaves it alone.`,
      plotkin: `Plotkin’s call-by-value calculus: a plain term. Each ${betas} of the machine is one βᵥ-step here.`,
      all: `One run in three layers. A ${searches} step only moves the machine’s cursor, so the first two stand still.`,
    },
    heads: ["Plotkin’s calculus", "Crumbled calculus", "RCAM"],
  };
}

/** A long active side loses its left end, which is the one far from the cursor. */
const leftPart = (text: string, ink: string): TemplateResult =>
  html`<span class="left-part ${ink}"><bdi dir="ltr">${text}</bdi></span>`;

const state = ({ active, evaluated }: TraceRow): TemplateResult =>
  html`<span class="cells">${leftPart(active, "ink-active")}<span class="cursor">▲</span><span class="ink-evaluated">${evaluated}</span></span>`;

const environment = ({ active, evaluated }: TraceRow): TemplateResult =>
  html`<span class="cells">${leftPart(active, "")}<span></span><span>${evaluated}</span></span>`;

const term = (row: TraceRow): TemplateResult => html`<span class="trace-term">${row.term}</span>`;
const history = (row: TraceRow): TemplateResult =>
  html`<span class="ink-muted">${row.history || "ε"}</span>`;
const still = html`<span class="still ink-muted">stands still</span>`;

/** The name that a layer has for the step that led to the row. */
export function stepName({ rule }: TraceRow, layer: Layer, { strategy }: State): string {
  if (!rule) return "";
  if (isSearch(rule) && (layer === "plotkin" || layer === "crumbled")) return "";
  if (layer !== "plotkin" || !does(rule, "beta")) return ruleName(rule);
  return strategy ? "β" : "βᵥ";
}

/** With `inFull`, a search repeats what stands still: for the top row, which has none above it. */
export function columns(row: TraceRow, layer: Layer, inFull: boolean): TemplateResult[] {
  const moving = (column: typeof term) => (isSearch(row.rule) && !inFull ? still : column(row));
  if (layer === "machine") return [state(row), history(row), term(row)];
  if (layer === "all") return [moving(term), moving(environment), state(row)];
  return [moving(layer === "plotkin" ? term : environment)];
}
