// The Compare tab: the program under every strategy.
import { css, html, nothing, render } from "lit";
import { afterFrame } from "../../../element/after-frame.js";
import { allStrategies, type NamedStrategy, strategyOf, titleOf } from "../../../links/index.js";
import { deltaStep } from "../../../rules/table.js";
import { byteSize, counted, grouped } from "../../../scene/words.js";
import { panelStyles } from "../../panels/parts.js";
import type { Page } from "../../shell/context.js";
import { adoptStyles } from "../../ui/styles.js";
import { Comparison } from "./comparison.js";
import type { Outcome } from "./outcome.js";

const styles = css`
  .compare :is(.columns, button) {
    display: grid;
    grid-template-columns: 13.5rem minmax(9rem, 2fr) minmax(0, 5fr);
    align-items: center;
    gap: 0 1rem;
    width: 100%;
    padding: 0.3rem 0.6rem;
    text-align: start;
  }
  .compare.with-arithmetic :is(.columns, button) {
    grid-template-columns: 13.5rem minmax(6rem, 2fr) minmax(11rem, 3fr) minmax(0, 4fr);
  }
  .compare button {
    border-radius: var(--radius-small);
    outline-offset: -2px;
  }
  /* In capitals, λ and β would be other letters. */
  .compare .columns {
    font-size: 0.78rem;
    letter-spacing: 0;
    text-transform: none;
  }
  .compare button:hover .strategy {
    text-decoration: underline;
  }
  .compare [aria-pressed="true"] {
    background: var(--rcam-sunken);
  }
  .compare [aria-pressed="true"] .strategy {
    font-weight: 700;
  }
  .compare .count,
  .compare .ending {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    min-width: 0;
    white-space: nowrap;
  }
  .compare .count {
    /* The rest is for the number. */
    --track: calc(100% - var(--digits) - 0.5rem);
    font-variant-numeric: tabular-nums;
  }
  .compare .bar {
    flex: none;
    width: calc(var(--track) * var(--share));
    min-width: 2px;
    height: 0.9rem;
    border-radius: 0.2rem;
    background: var(--rcam-evaluated);
    forced-color-adjust: none;
  }
  .compare .arithmetic .bar:not(.open) {
    background: var(--rcam-argument);
  }
  .compare .bar.open {
    background: repeating-linear-gradient(90deg, var(--rcam-muted) 0 2px, transparent 2px 6px);
    -webkit-mask: linear-gradient(90deg, #000 30%, transparent);
    mask: linear-gradient(90deg, #000 30%, transparent);
  }
  .compare .ending > :first-child {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .compare .ending > :not(:first-child) {
    flex: none;
    max-width: 70%;
    overflow: hidden;
    font-size: 0.85rem;
    text-overflow: ellipsis;
  }
  .compare .ending b {
    color: var(--rcam-evaluated);
    font-family: var(--mono);
  }
  .compare .panel-note {
    padding-inline: 0.6rem;
  }
  /* Two columns of bars leave no room for words beside them. */
  @media (--phone), (--tablet) {
    .with-arithmetic.compare .count {
      --track: 100%;
      flex-direction: column;
      align-items: start;
      gap: 0;
      font-size: 0.85rem;
    }
    .with-arithmetic.compare .bar {
      height: 0.45rem;
    }
  }
  @media (--phone) {
    .panel-body.compare {
      padding-inline: 0;
    }
    .compare :is(.columns, button) {
      grid-template-columns: minmax(0, 1fr) 7.5rem;
      gap: 0 0.5rem;
    }
    .compare.with-arithmetic :is(.columns, button) {
      grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
    }
    .with-arithmetic :is(.strategy, .columns > :first-child) {
      grid-column: 1 / -1;
    }
    .with-arithmetic .count {
      order: 1;
    }
    /* Over the bars, a bare number would be taken for their count. */
    .with-arithmetic .ending > code::before {
      content: "Result: ";
      color: var(--rcam-muted);
      font-family: var(--sans);
    }
    .compare .columns > :is(:last-child, :empty) {
      display: none;
    }
    .compare .ending {
      grid-column: 1 / -1;
      min-height: 1.5em;
      font-size: 0.85rem;
    }
  }
`;

const groups = [
  { title: "Stopping at a λ", reduce: "weak" },
  { title: "Also under λ", reduce: "strong" },
].map(({ title, reduce }) => ({
  title,
  strategies: allStrategies.filter(({ options }) => options.reduce === reduce),
}));

/** Whether its counts are those of the whole run. */
const isOver = ({ kind }: Outcome): boolean => kind === "ends" || kind === "stuck";

/** Something that the tab counts, and draws as a column of bars. */
interface Measure {
  name: string;
  title: string;
  of(outcome: Outcome): number;
  /** Beside the bar. Empty if there is nothing to count. */
  text(outcome: Outcome): string;
  /** After that, for one who cannot see the column's title. */
  spoken: string;
}

const soFar = (count: number, outcome: Outcome): string =>
  `${grouped(count)}${isOver(outcome) ? "" : "+"}`;

const betas: Measure = {
  name: "betas",
  title: "β-steps",
  of: ({ beta }) => beta,
  text: (outcome) => (outcome.kind === "repeats" ? "∞" : soFar(outcome.beta, outcome)),
  spoken: "β-steps.",
};

const arithmetic: Measure = {
  name: "arithmetic",
  title: "Arithmetic",
  of: ({ deltas }) => deltas,
  text(outcome) {
    if (isOver(outcome)) return counted(outcome.deltas, "operation");
    // A cycle may have no arithmetic in it.
    const unknown = outcome.kind === "repeats" || outcome.deltas === 0;
    return unknown ? "" : `${soFar(outcome.deltas, outcome)} operations`;
  },
  spoken: "of arithmetic.",
};

/** Draws a row's part of a column, on the scale of `all` the rows. */
function column({ name, of, text, spoken }: Measure, all: Outcome[]) {
  const most = Math.max(1, ...all.filter(isOver).map(of));
  const digits = Math.max(4, ...all.map((each) => text(each).length));
  const bar = (outcome: Outcome): unknown => {
    if (outcome.kind === "refused" || !text(outcome)) return nothing;
    const over = isOver(outcome);
    return html`<span class="bar ${over ? "" : "open"}" .style=${`--share: ${over ? of(outcome) / most : 1}`}></span>
      <span>${text(outcome)}</span>
      <span class="unseen">${spoken}</span>`;
  };
  return (outcome: Outcome | undefined) =>
    html`<span class="count ${name}" .style=${`--digits: ${digits}ch`}>
      ${outcome ? bar(outcome) : html`<span class="muted">…</span>`}
    </span>`;
}

function ending(outcome: Outcome, { options }: NamedStrategy): unknown {
  const words = (text: string) => html`<span class="muted" title=${text}>${text}</span>`;
  switch (outcome.kind) {
    case "ends": {
      const { term, normal, reading } = outcome;
      if (term === null) return words("A term too large to show");
      const remark = normal ? "reads as" : "not yet normal; will read as";
      const read = html`<span class="muted">${remark} <b>${reading}</b></span>`;
      return html`<code title=${term}>${term}</code>
        ${reading !== null ? read : normal ? nothing : words("not yet normal")}`;
    }
    case "repeats": {
      const period = outcome.period === 1 ? "β-step" : counted(outcome.period, "β-step");
      // If any strategy reaches a normal form, the lazy ones end.
      const verdict = options.strategy === "value" ? "Never ends" : "No normal form";
      return html`<span class="ink-error">${verdict}: it repeats every ${period}</span>`;
    }
    case "unfinished":
      return words(`No end in the first ${counted(outcome.step, "step")}`);
    case "out-of-memory":
      return words(`No end within ${byteSize(outcome.limit)} of memory`);
    case "stuck":
      return html`<span class="ink-error">Gets stuck${outcome.cause ? `: ${outcome.cause}` : ""}</span>`;
    case "refused":
      return words(outcome.message);
  }
}

export function mount({ player, session }: Page, host: HTMLElement, signal: AbortSignal): void {
  const drawSoon = afterFrame(draw);
  const comparison = new Comparison(allStrategies, drawSoon);
  let shown: { program: unknown; unfold?: boolean } = { program: undefined };

  function draw(): void {
    if (signal.aborted) return;
    const { outcomes } = comparison;
    const chosen = strategyOf(session.options);
    const hasNumbers = player.snapshot.program?.loaded.numbers === "primitive";
    const measures = hasNumbers ? [betas, arithmetic] : [betas];
    const columns = measures.map((measure) => column(measure, [...outcomes.values()]));
    const row = (strategy: NamedStrategy) => {
      const outcome = outcomes.get(strategy);
      return html`<button aria-pressed=${strategy === chosen} @click=${() => session.setStrategy(strategy)}>
        <span class="strategy" title=${strategy.line}>${titleOf(strategy)}</span>
        ${columns.map((cell) => cell(outcome))}
        <span class="ending">${outcome ? ending(outcome, strategy) : nothing}</span>
      </button>`;
    };
    const group = ({ title, strategies }: (typeof groups)[number], index: number) =>
      html`<div role="group" aria-label=${title}>
        <div class="columns caption" aria-hidden="true">
          <span>${title}</span>
          ${[...measures, { title: "Ends on" }].map((each) => html`<span>${index === 0 ? each.title : nothing}</span>`)}
        </div>
        ${strategies.map(row)}
      </div>`;
    render(
      html`<div class="panel-body compare ${hasNumbers ? "with-arithmetic" : ""}" aria-busy=${outcomes.size < allStrategies.length}>
        ${groups.map(group)}
        <p class="panel-note">
          Pick a row to run the machine that way.
          ${hasNumbers ? `Each sum, product, comparison or the like is one operation: a ${deltaStep}.` : nothing}
        </p>
      </div>`,
      host,
    );
  }

  function update(): void {
    const { program, unfold } = player.snapshot;
    if (program === shown.program && unfold === shown.unfold) return;
    shown = { program, unfold };
    comparison.ask(program && { ...program, unfold });
    drawSoon();
  }

  adoptStyles(panelStyles, styles);
  const unsubscribe = player.subscribe(update);
  signal.addEventListener("abort", () => {
    unsubscribe();
    comparison.ask(null);
  });
  update();
  draw();
}
