import { css, html, nothing } from "lit";
import type { Cycle, DeepRecursion, EndlessReply } from "../../../../wasm/api/index.js";
import { mannerOf, type NamedStrategy, strategyOf } from "../../../links/index.js";
import { counted, grouped } from "../../../scene/words.js";
import type { Page } from "../../shell/context.js";
import { excerpt } from "../../ui/excerpt.js";
import { isAsWritten } from "../term/wording.js";
import type { LazyWay } from "./lazy-way.js";
import type { LongRun } from "./long-run.js";
import type { EndlessWatcher } from "./watcher.js";

export const endlessStyles = css`
  .result strong {
    color: var(--rcam-text);
  }
  .result .why code {
    font-size: inherit;
    white-space: nowrap;
  }
  .cycle li {
    margin-top: 0.1rem;
  }
  .cycle .button {
    flex: none;
  }
`;

/** One template for all that may be said of a run, so that its button outlives a change of words. */
export const linesWithButton = (words: unknown, button: unknown, more: unknown = nothing) =>
  html`<p>${words} ${button}</p>${more}`;

/** Why the run has not ended, or null if that is not known. `keepGoing` is a button. */
export function endlessLines(page: Page, { finding, longRun }: EndlessWatcher, keepGoing: unknown) {
  const { reach, program } = page.player.snapshot;
  const strategy = strategyOf(program?.options ?? {});
  const lazily = longRun?.lazyWay ? lazyLine(page, longRun.lazyWay) : nothing;
  if (finding?.cycle) {
    return cycleLines(page, finding.cycle, strategy, [recursionLine(finding.recursion), lazily]);
  }
  if (finding?.toZ && strategy.options.strategy === "value") {
    return yLines(page, finding, finding.toZ, lazily);
  }
  // A run that is merely long grows too, so nothing is said of that until it has been followed.
  if (longRun === undefined) return null;
  const noResultIn = (steps: number) =>
    reach.status === "running" ? `No result in the first ${counted(steps, "step")}.` : nothing;
  if (longRun?.mustEnd) {
    return linesWithButton(html`${noResultIn(reach.step)} ${endWords(longRun)}`, keepGoing, lazily);
  }
  const grows = finding?.verdict === "grows";
  const recursion = (longRun?.outcome.kind === "unfinished" ? longRun : finding)?.recursion;
  if (!grows && !recursion && lazily === nothing) return null;
  const soFar = noResultIn(Math.max(reach.step, longRun?.outcome.step ?? 0));
  const growth = grows
    ? html`<p>${sizes(finding)} That is no proof that it never ends.</p>`
    : nothing;
  const words = html`${soFar} ${grows ? html`<strong>The term grows.</strong>` : nothing}`;
  return linesWithButton(words, keepGoing, [recursionLine(recursion), lazily, growth]);
}

function endWords({ outcome: { kind, step } }: LongRun) {
  const after = `after ${counted(step, "step")}`;
  if (kind === "stuck") return html`<strong>The run gets stuck</strong> ${after}.`;
  return html`<strong>The run is long, but it ends</strong>${kind === "ends" ? `, ${after}` : ""}.`;
}

function recursionLine(recursion: DeepRecursion | undefined) {
  if (!recursion) return nothing;
  return html`<p>
    <strong><code>${excerpt(recursion.name)}</code> keeps calling itself</strong>,
    ${grouped(recursion.open)} calls deep so far. Check that it has a base case, and reaches it.
  </p>`;
}

function lazyLine({ player, session }: Page, { strategy, outcome }: LazyWay) {
  const manner = mannerOf(strategy);
  const offer = html`<button class="button small" @click=${() => session.setStrategy(strategy)}
    >Run it ${manner}</button>`;
  return html`<p>
    It ends ${manner}, after ${counted(outcome.beta, "β-step")}.
    ${player.snapshot.error ? nothing : offer}
  </p>`;
}

function cycleLines(
  { player }: Page,
  { from, to, betas, terms, written }: Cycle,
  strategy: NamedStrategy,
  advice: unknown,
) {
  const row = (step: number, what: unknown) =>
    html`<li class="line">
      <button class="button small" @click=${() => player.seek(step)}>Step ${grouped(step)}</button>
      ${what}
    </li>`;
  // As written, most of a cycle's terms would read the same. Steps has those that differ.
  const folded = written !== undefined && isAsWritten(player.snapshot);
  const shown = folded ? [{ step: from, text: written }] : terms;
  const hidden = folded ? 0 : betas - terms.length;
  const more = hidden > 0 ? `after ${counted(hidden, "more term")}, ` : "";
  return html`<p>
      <strong>This term never ends ${mannerOf(strategy)}:</strong> it repeats every
      ${betas === 1 ? "β-step" : counted(betas, "β-step")}.
      ${strategy.options.strategy === "value" ? nothing : "So it has no normal form."}
    </p>
    ${advice}
    <ol class="bare-list cycle" aria-label="The cycle">
      ${shown.map(({ step, text }) => row(step, html`<code>${text}</code>`))}
      ${row(to, html`<span>${more}the term of step ${grouped(from)} again</span>`)}
    </ol>`;
}

function yLines(
  page: Page,
  finding: EndlessReply,
  edits: NonNullable<EndlessReply["toZ"]>,
  lazily: unknown,
) {
  const useZ = () =>
    page.attempt("The edit", async () => (await import("./use-z.js")).useZ(page, edits));
  const offer = html`<button class="button small" @click=${useZ}>Use Z instead</button>`;
  return html`<p>
      <strong>The term grows because of a Y combinator.</strong>
      ${edits.length > 0 && page.player.snapshot.error === null ? offer : nothing}
    </p>
    ${lazily}
    <p class="why">
      Arguments run first, so in Y’s <code>f (x x)</code> the <code>x x</code> unfolds again before
      <code>f</code> is ever called. Z has <code>λv. x x v</code> there, which waits until it is used. ${sizes(finding)}
    </p>`;
}

/** Past 2⁵³ the core gives "3.40282e+38". */
function sizeText(size: string) {
  const [digits = "", power] = size.split("e+");
  return power ? html`${digits.slice(0, 3)} × 10<sup>${power}</sup>` : grouped(Number(digits));
}

function sizes({ sizes }: EndlessReply) {
  const samples = sizes.slice(-3).map(({ beta, size }, index) => {
    const when = index === 0 ? counted(beta, "β-step") : grouped(beta);
    return html`${index === 0 ? "" : ", "}${sizeText(size)} after ${when}`;
  });
  return samples.length > 0 ? html`The term’s size is ${samples}.` : nothing;
}
