// The next step in each direction: its general rule, and this instance of it.
import { css, html, nothing, render, type TemplateResult } from "lit";
import type { Rule, State } from "../../../../../wasm/api/index.js";
import { isLazy } from "../../../../rules/description.js";
import { inverseName, isSearch, ruleName, ruleOf, rulesOf } from "../../../../rules/table.js";
import { type Phrase, plainText } from "../../../../rules/words/phrases.js";
import { sentence } from "../../../../rules/words/sentence.js";
import { panelStyles } from "../../../panels/parts.js";
import type { RestingState } from "../../../panels/resting-state.js";
import { updateAtRest } from "../../../panels/update-at-rest.js";
import type { Page } from "../../../shell/context.js";
import { adoptStyles } from "../../../ui/styles.js";
import { type Instance, instanceAt } from "./instance.js";
import { schema, written } from "./notation.js";

const styles = css`
  .rule-side {
    gap: 0.5rem;
  }
  .rule-tag {
    margin-left: 0.4rem;
    padding: 0.15rem 0.5rem;
    border-radius: var(--radius-small);
    background: var(--rcam-redex);
    color: var(--rcam-surface);
  }
  .rule-tag.search {
    background: var(--rcam-muted);
  }
  .rule-box {
    padding: 0.4rem 0.7rem 0.5rem;
    border: var(--edge);
    border-radius: var(--radius-control);
  }
  .rule-box code {
    display: block;
    padding-left: 2ch;
    overflow-wrap: anywhere;
    line-height: 1.65;
  }
  .rule-box .outcome {
    text-indent: -2ch;
  }
  .rule-box .where {
    font-size: 0.82rem;
  }
  .inverses {
    width: 100%;
    margin-top: 0.3rem;
    border-collapse: collapse;
    text-align: left;
  }
  .inverses :is(td, th) {
    padding: 0.15rem 0.4rem;
  }
  .inverses th {
    color: var(--rcam-muted);
    font-size: 0.82rem;
    font-weight: 400;
  }
  .inverses td {
    font-family: var(--mono);
  }
  .inverses [aria-current] {
    background: var(--rcam-redex-fill);
  }
`;

function ruleBox(title: string, states: Phrase[][], where: Phrase[][]): TemplateResult {
  const [from = [], to = []] = states;
  return html`<div class="rule-box" role="group" aria-label=${title}>
    <h4 class="caption">${title}</h4>
    <code>${written(from)}</code>
    <code class="outcome">→ ${written(to)}</code>
    ${where.map(
      (line, at) => html`<code class="where">${at ? "and" : "where"} ${written(line)}</code>`,
    )}
  </div>`;
}

/** The machine is not told which rule it took. It works that out from the entry and V(x). */
function decision({ rule, entry, lookups, inks }: Instance, state: State): TemplateResult {
  const row = (each: Rule): TemplateResult => {
    const { entry, holds = "–" } = ruleOf(each, state).equation;
    const show = (text: string) => written(schema(text, each === rule ? inks : {}));
    return html`<tr aria-current=${each === rule ? "true" : nothing}>
      <td>${show(entry)}</td><td>${show(holds)}</td>
      <td>${inverseName(each)}${each === rule ? " ✓" : ""}</td>
    </tr>`;
  };
  const lookup = lookups[0] && html`<code>${written(lookups[0])}</code>`;
  const { toldBy, holds } = ruleOf(rule, state).equation;
  return html`<div class="rule-box" role="group" aria-label="Which inverse?">
    <h4 class="caption">Which inverse?</h4>
    <p>The newest history entry is ${written(entry)}. ${toldBy}${holds ? lookup : nothing}</p>
    <table class="inverses">
      <tr><th>Entry</th><th>V(x)</th><th>Inverse</th></tr>
      ${rulesOf(state.counts).map(row)}
    </table>
  </div>`;
}

/** `step` is the transition, or why there is none. */
function side(way: "forward" | "backward", step: Instance | string, state: State) {
  const title = way === "forward" ? "Next step forward" : "Next step back";
  const section = (tag: unknown, body: TemplateResult) =>
    html`<section class="stack rule-side" aria-label=${title}><h3>${title} ${tag}</h3>${body}</section>`;
  if (typeof step === "string") return section(nothing, html`<p class="muted">${step}</p>`);

  const general = ruleOf(step.rule, state).equation;
  const letters = (text: string) => schema(text, step.inks);
  const directed = (states: Phrase[][]) => (way === "forward" ? states : states.toReversed());
  const name = way === "forward" ? ruleName(step.rule) : inverseName(step.rule);
  return section(
    html`<code class="rule-tag ${isSearch(step.rule) ? "search" : ""}">${name}</code>`,
    html`<p>${general[way]}</p>
      ${ruleBox("The rule", directed([general.before, general.after].map(letters)), [letters(general.where)])}
      ${ruleBox("Here", directed([step.before, step.after]), step.lookups)}
      ${way === "backward" ? decision(step, state) : nothing}`,
  );
}

function legend(state: State): string {
  const { strategy, reduce } = state;
  const [cells, x] = strategy
    ? ["store", "cell x of the store"]
    : ["evaluated cells", "evaluated cell x"];
  return [
    `A state is written E ▲ V, H: the active cells, the cursor, the ${cells} and the history.`,
    `[z←b] is the cell named z that holds b, and V(x) is what the ${x} holds.`,
    isLazy(state) && "[z←b]? is suspended.",
    strategy === "need" && "[z←·] is the place of a lent cell.",
    reduce === "strong" && "[z←b]↓ is marked: its normal form is wanted.",
    strategy && "These rules are this project’s, not the paper’s. They are tested, not proved.",
  ]
    .filter(Boolean)
    .join(" ");
}

function rules({ player }: Page, { view, predicting }: RestingState): TemplateResult {
  const hidden = "Hidden while you predict.";
  const { state } = view;
  const forward = predicting
    ? hidden
    : (instanceAt(player, 0, state) ?? plainText(sentence(view).what));
  const atStart = "The history is empty: this is the initial state.";
  const backward = predicting === "back" ? hidden : (instanceAt(player, -1, state) ?? atStart);
  return html`<div class="panel-body">
    <div class="panel-columns">${side("forward", forward, state)}${side("backward", backward, state)}</div>
    <p class="panel-note">${legend(state)}</p>
  </div>`;
}

export function mount(page: Page, host: HTMLElement, signal: AbortSignal): void {
  adoptStyles(panelStyles, styles);
  updateAtRest(page, host, signal, (resting) => render(rules(page, resting), host));
}
