import { css, html, nothing } from "lit";
import type { ResultReply } from "../../../../wasm/api/index.js";
import { byNeedUnderLambda, type NamedStrategy, strategyOf } from "../../../links/index.js";
import type { Snapshot } from "../../../playback/player.js";
import { isLazy } from "../../../rules/description.js";
import { counted, grouped } from "../../../scene/words.js";
import type { Page } from "../../shell/context.js";
import { linesWithButton } from "../endless/lines.js";
import type { ResultFinder } from "./result-finder.js";
import { isAsWritten } from "./wording.js";

export const resultStyles = css`
  .result {
    flex: 0 1 auto;
    min-height: 1.85rem;
    max-height: 7rem;
    padding: 0.05rem 1rem 0.3rem;
    overflow-y: auto;
    outline-offset: -2px;
    color: var(--rcam-muted);
    font-size: 0.85rem;
  }
  .result p {
    margin: 0;
    line-height: 1.5rem;
  }
  .result .line {
    display: flex;
    align-items: baseline;
    gap: 0 0.6rem;
    white-space: nowrap;
  }
  .result code {
    color: var(--rcam-text);
    font-size: 0.95rem;
  }
  .result .line > code {
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .result .reading {
    flex: 0 0 auto;
    max-width: 60%;
    padding: 0 0.45rem;
    border-radius: 0.35rem;
    background: var(--rcam-evaluated-fill);
    color: var(--rcam-evaluated);
    font-weight: 700;
  }
  .as-data {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: start;
    margin-right: -0.5rem;
  }
  .as-data > .button.quiet {
    min-height: 1.5rem;
    padding: 0 0.35rem;
  }
  .result .why {
    font-size: 0.78rem;
    line-height: 1.4;
  }
  .result.whole .line {
    flex-wrap: wrap;
  }
  .result.whole .line > code {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  @media (--phone), (--short) {
    .result {
      max-height: none;
    }
    .result .line {
      flex-wrap: wrap;
    }
  }
`;

/** A weak run ends on a λ, which may go by its name, or on a free variable with arguments. */
function whyItStops(value: string, { options }: NamedStrategy): string {
  const by = `Call by ${options.strategy}`;
  if (value.startsWith("λ") || !value.includes(" ")) return `${by} stops at a λ.`;
  const spared = options.strategy === "value" ? "inside a function" : "its arguments";
  return `${by} stops at a free variable, and does not reduce ${spared}.`;
}

/** Why the run has not ended, or null if that is not known. `button` runs the machine on. */
type Explanation = (button: unknown) => unknown;

const termLine = (label: string, kind: string, term: string, more: unknown = nothing) =>
  html`<p class="line"><span>${label}:</span> <code class=${kind}>${term}</code> ${more}</p>`;

/** Whether a result that reads as data is also spelled out as λ-terms. */
interface Spelling {
  open: boolean;
  toggle(): void;
}

/** Under a program's term, a count would be taken for the steps so far, and the result for theirs. */
function whenReached({ program, view, reach }: Snapshot): string {
  if (program?.loaded.functions && view?.state.status === "running") return ", once the run ends";
  return reach.status === "final" ? ` after ${counted(reach.beta, "β-step")}` : "";
}

export function resultLines(
  page: Page,
  finder: ResultFinder,
  explain: Explanation,
  { open, toggle }: Spelling,
) {
  const { result } = finder;
  if (!result) return nothing;
  const { value } = result;
  if (value === null) return noValue(page, result, explain);

  const { snapshot } = page.player;
  const after = whenReached(snapshot);
  const spelled = () => termLines(page, finder, result, value, after);
  if (!isAsWritten(snapshot) || result.readings.length === 0 || isConstant(result))
    return spelled();
  // A lazy run may have stopped with calls still suspended, which the reading has made.
  const isAhead = isLazy(result.state) && result.reducible;
  const onward = isAhead ? onwardLine(page, value, result) : nothing;
  const when = isAhead ? ", if it were computed in full" : after;
  return html`<div class="as-data">
    <div>${open ? spelled() : [dataLine(result, when), onward]}</div>
    <button class="button quiet" aria-expanded=${open} @click=${toggle}>${open ? "Hide" : "Show"} λ-term</button>
  </div>`;
}

/** A value that goes by one of its readings, as `false` does, needs no other. */
function dataLine({ value, readings }: ResultReply, after: string) {
  const own = readings.filter(({ text }) => text === value);
  const shown = (own.length > 0 ? own : readings).map(
    ({ text }, index) =>
      html`${index > 0 ? html`<span>or</span> ` : nothing}<code class="reading">${text}</code> `,
  );
  return html`<p class="line"><span>Result${after}:</span> ${shown}</p>`;
}

function termLines(
  page: Page,
  finder: ResultFinder,
  result: ResultReply,
  value: string,
  after: string,
) {
  const { normalForm, etaNormalForm, state } = result;
  const eta = etaNormalForm ? termLine("η-normal form", "eta", etaNormalForm) : nothing;
  if (state.reduce === "strong") {
    return [termLine(`Normal form${after}`, "value", normalForm ?? value, readings(result)), eta];
  }
  if (normalForm === value) {
    const remark = isConstant(result)
      ? nothing
      : html`<span>(a normal form)</span> ${readings(result)}`;
    return [termLine(`Result${after}`, "value", value, remark), eta];
  }
  const label = result.byNeed ? "Normal form, found by need" : "Normal form";
  const normal =
    normalForm === null
      ? noNormalForm(result, finder)
      : termLine(label, "normal-form", normalForm, readings(result));
  // A result such as `false` has no redex: its normal form only spells the name out.
  const onward = result.reducible ? onwardLine(page, value, result) : nothing;
  return [termLine(`Result${after}`, "value", value), normal, eta, onward];
}

function noNormalForm({ cause }: ResultReply, finder: ResultFinder) {
  if (cause) return html`<p>No normal form was found. Reducing further gets stuck: ${cause}.</p>`;
  if (finder.isData)
    return html`<p>The normal form ${finder.busy ? "is being worked out…" : "takes too long to write out."}</p>`;
  const harder = html`<button class="button small" @click=${() => finder.tryHarder()}>
    ${finder.busy ? "Trying…" : "Try harder"}
  </button>`;
  return html`<p>
    No normal form was found within ${grouped(finder.budget)} steps: it may be too large, or there
    may be none. ${finder.canTryHarder ? harder : nothing}
  </p>`;
}

/** The strong run begins with the β-steps of the weak one, so it is taken up where that stopped. */
function onwardLine({ player, session }: Page, value: string, result: ResultReply) {
  const goOn = (): void => {
    const { beta } = player.snapshot.reach;
    session.setOptions({ reduce: "strong" });
    if (session.running) void player.runToBeta(beta);
  };
  const [label, act] = result.byNeed
    ? ["Reach it by need", () => session.setStrategy(byNeedUnderLambda)]
    : [result.normalForm === null ? "Go on under λ" : "Go on to the normal form", goOn];
  const offer = html`<button class="button small" @click=${act}>${label}</button>`;
  return html`<p>${whyItStops(value, strategyOf(result.state))} ${player.snapshot.error ? nothing : offer}</p>`;
}

/** A primitive number or boolean is its own reading. */
const isConstant = ({ readings, normalForm }: ResultReply): boolean =>
  readings[0]?.text === normalForm;

function readings(result: ResultReply) {
  return (isConstant(result) ? [] : result.readings).map(
    ({ text }, index) =>
      html`<span>${index === 0 ? "reads as" : "or"}</span> <code class="reading">${text}</code> `,
  );
}

function noValue({ player }: Page, { cause }: ResultReply, explain: Explanation) {
  const { reach, activity } = player.snapshot;
  const steps = counted(reach.step, "step");
  if (reach.status === "stuck") {
    const show = html`<button class="button small" @click=${() => player.seek(reach.step)}>Show where</button>`;
    return html`<p>
      No result: the machine gets stuck after ${steps}${cause ? html`: <strong>${cause}</strong>` : nothing}.
      ${show}
    </p>`;
  }
  if (reach.status === "out-of-memory") {
    return html`<p>No result: the machine runs out of memory after ${steps}.</p>
      ${explain(nothing) ?? nothing}`;
  }
  const running = activity.kind === "running";
  const button = html`<button
    class="button small"
    @click=${() => (running ? player.stop() : player.run(1))}
  >${running ? "Give up" : "Keep going"}</button>`;
  if (reach.status === "final")
    return html`<p>The result is ${steps} from the start. ${button}</p>`;
  return (
    explain(button) ??
    linesWithButton(`No result in the first ${steps}. The run may be long, or endless.`, button)
  );
}
