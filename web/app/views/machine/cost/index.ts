// What this run costs, charted against the bounds that hold for its strategy.
import { css, html, nothing, render, type TemplateResult } from "lit";
import type { CostReply, CostSample } from "../../../../../wasm/api/index.js";
import { isPapers } from "../../../../rules/description.js";
import { grouped } from "../../../../scene/words.js";
import { currentPalette, onRestyle } from "../../../panels/on-restyle.js";
import { panelStyles, refusal } from "../../../panels/parts.js";
import type { RestingState } from "../../../panels/resting-state.js";
import { updateAtRest } from "../../../panels/update-at-rest.js";
import type { Page } from "../../../shell/context.js";
import { adoptStyles } from "../../../ui/styles.js";
import { Chart } from "./chart.js";
import { type Figure, figures, type Line } from "./figures.js";
import { sizeText } from "./magnitude.js";

const styles = css`
  .cost-figure {
    gap: 0.35rem;
  }
  /* With no legend and no cursor, this is all that uPlot needs of its style sheet. */
  .cost-chart {
    height: 170px;
    overflow: hidden;
  }
  .cost-chart .u-wrap {
    position: relative;
  }
  .cost-chart .u-wrap > div {
    position: absolute;
  }
  .cost-chart canvas {
    display: block;
    width: 100%;
    height: 100%;
  }
  .cost-figure dl > div {
    display: flex;
    justify-content: space-between;
    gap: 1rem;
    max-width: 28rem;
  }
  .cost-figure dd {
    font-weight: 600;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .swatch {
    display: inline-block;
    width: 1.5rem;
    margin-right: 0.5rem;
    border-top: 3px solid;
    vertical-align: middle;
  }
  .swatch.band {
    border-top-width: 7px;
    opacity: 0.45;
  }
  .swatch.dashed {
    border-top-style: dashed;
  }
  .swatch.dotted {
    border-top-style: dotted;
  }
`;

const snapshotGaps = [1, 4, 16, 256, 4096];
const work = 150_000;
/** The steps between samples. It survives a visit to another tab, as the core's measurements do. */
let every = 4;

function legendLine({ field, label, ink, stroke }: Line, now?: CostSample): TemplateResult {
  const size = now?.[field];
  const value = size !== undefined ? sizeText(size) : now ? "not measured" : "…";
  return html`<div><dt><span class="swatch ${stroke} ink-${ink}"></span>${label}</dt><dd data-field=${field}>${value}</dd></div>`;
}

function figure({ title, method, lines }: Figure, now: CostSample | undefined, tools: unknown) {
  return html`<figure class="stack cost-figure">
    <h3>${title}</h3>
    <div class="cost-chart" role="img" aria-label="Chart: ${title}. Its present values follow."></div>
    <dl>${lines.map((line) => legendLine(line, now))}</dl>
    ${lines.some(({ field }) => field === "snapshots") ? tools : nothing}
    <p class="panel-note">${method}</p>
  </figure>`;
}

/** The samples that may be shown, with the present one among them. */
function shownSamples({ samples, now }: CostReply, horizon: number): CostSample[] {
  const others = samples.filter(({ step }) => step <= horizon && step !== now?.step);
  return (now ? [...others, now] : others).sort((a, b) => a.step - b.step);
}

function summary({ done, state }: CostReply, samples: CostSample[]): string {
  const last = grouped(samples.at(-1)?.step ?? 0);
  if (!done) return `Measuring the run: ${last} steps so far…`;
  const sampled =
    samples.length <= (samples.at(-1)?.step ?? 0) ? `, at ${samples.length} points` : "";
  return `What this run costs from step 0 to step ${last}${sampled}. The heights are logarithmic. The upright line and the numbers are for the present step, ${grouped(state.step)}.`;
}

const limitNote = ({ state }: CostReply): TemplateResult =>
  html`<p class="panel-note">${
    isPapers(state)
      ? "Lines that need the read-back stop once the run has made about two million cells. The term’s size is also left out while more than 4,096 cells are active."
      : "The term’s size is left out once the run’s steps and cells come to about half a million."
  }</p>`;

const hiddenNote = html`<div class="panel-body">
  <p class="panel-note">Hidden while you predict backward, since the charts show which step came before.</p>
</div>`;

export function mount(page: Page, host: HTMLElement, signal: AbortSignal): void {
  adoptStyles(panelStyles, styles);
  let charts: Chart[] = [];
  let charted: RestingState["program"] | undefined;
  const clear = (): void => {
    for (const chart of charts) chart.destroy();
    charts = [];
  };

  function chooseGap({ target }: Event): void {
    every = Number((target as HTMLSelectElement).value);
    updates.refresh();
  }

  function update({ program, horizon, predicting }: RestingState): boolean {
    if (predicting === "back") {
      clear();
      render(hiddenNote, host);
      return false;
    }
    const reply = page.player.send({ op: "cost", every, through: horizon, work });
    if (!reply.ok || program !== charted) clear();
    charted = program;
    if (!reply.ok) {
      render(refusal(reply.error.message), host);
      return false;
    }
    const samples = shownSamples(reply, horizon);
    const shown = figures(reply, every);
    const tools = html`<label class="row panel-tools">Steps between snapshots
      <select class="field" @change=${chooseGap}>
        ${snapshotGaps.map((gap) => html`<option value=${gap} ?selected=${gap === every}>${grouped(gap)}</option>`)}
      </select></label>`;
    render(
      html`<div class="panel-body">
        <p>${summary(reply, samples)}</p>
        <div class="panel-columns">${shown.map((each) => figure(each, reply.now, tools))}</div>
        ${samples.some((sample) => sample.readBackSize === undefined) ? limitNote(reply) : nothing}
      </div>`,
      host,
    );
    host.querySelectorAll<HTMLElement>(".cost-chart").forEach((place, index) => {
      charts[index] ??= new Chart(place, shown[index]?.lines ?? [], currentPalette());
      charts[index].show(samples, reply.state.step);
    });
    return !reply.done;
  }

  const updates = updateAtRest(page, host, signal, update);
  onRestyle(host, signal, () => {
    charted = undefined;
    updates.refresh();
  });
  signal.addEventListener("abort", clear);
}
