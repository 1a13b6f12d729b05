import { css, html, nothing } from "lit";
import { closeIcon } from "../../../ui/icons.js";
import { type Stop, stops } from "./stops.js";

export interface TourCard {
  index: number;
  stop: Stop;
  /** How the page differs from what the stop is about, if it does. */
  astray: string | null;
  step: number;
  go(index: number): void;
  leave(): void;
}

const withCode = (text: string): unknown[] =>
  text.split("`").map((part, index) => (index % 2 ? html`<code>${part}</code>` : part));

function instruction({ index, stop, step }: TourCard): string {
  if (!stop.task) return "";
  if (stop.task === "predict") return "Choose a rule below.";
  const presses = Math.abs((stops[index + 1]?.step ?? 0) - step);
  const times = presses > 1 ? " twice" : step === stop.step ? "" : " again";
  return `Press ${stop.task === "back" ? "Back" : "Forward"}${times || " below"}.`;
}

export function tourCard(card: TourCard): unknown {
  const { index, stop, astray, go, leave } = card;
  const last = index === stops.length - 1;
  // One button throughout, so that it keeps the focus.
  const onward = astray ? "Put it back" : last ? "Finish" : stop.task ? "Skip" : "Next";
  const proceed = (): void => (astray ? go(index) : last ? leave() : go(index + 1));
  return html`
    <div class="words" aria-live="polite" aria-atomic="true">
      <h2>${stop.title} <span class="muted">${index + 1} of ${stops.length}</span></h2>
      <p>${withCode(stop.text)}</p>
    </div>
    <p class="task ${astray ? "astray" : ""}" aria-live="polite">${astray ?? instruction(card)}</p>
    <div class="turns">
      <button class="button quiet" aria-disabled=${index === 0 || nothing}
        @click=${() => go(Math.max(index - 1, 0))}>Previous</button>
      <button class="button onward ${onward === "Skip" ? "quiet" : "primary"}" @click=${proceed}>${onward}</button>
    </div>
    <button class="button quiet leave" aria-label="Leave the tour" title="Leave the tour" @click=${leave}
    >${closeIcon}</button>`;
}

export const tourStyles = css`
  #tour {
    position: relative;
    display: grid;
    grid-template: "words words" 1fr "task turns" auto / minmax(0, 1fr) auto;
    align-items: center;
    /* Room for the longest stop, so that the buttons stay under the finger. */
    min-height: 7.6rem;
  }
  #tour .words {
    grid-area: words;
    align-self: start;
  }
  #tour h2 {
    margin: 0 2rem 0.15rem 0;
    font-size: 1.1em;
  }
  #tour h2 span {
    margin-left: 0.3rem;
    font-size: 0.75rem;
    font-weight: 400;
    white-space: nowrap;
  }
  #tour code {
    font-weight: 700;
    line-height: 1;
    white-space: nowrap;
  }
  #tour .task {
    grid-area: task;
    color: var(--rcam-evaluated);
    font-weight: 700;
    line-height: 1.2;
  }
  #tour .astray {
    color: var(--rcam-active);
    font-weight: 400;
  }
  #tour .turns {
    display: flex;
    grid-area: turns;
    gap: 0.25rem;
  }
  #tour .turns .button {
    min-height: 2.1rem;
  }
  #tour .onward {
    min-width: 4.5rem;
    padding: 0 0.6rem;
  }
  #tour .leave {
    position: absolute;
    top: 0.2rem;
    right: 0.2rem;
  }
  /* The tour, the stage and the buttons come first; the result would only spoil the story. */
  .touring #term .result {
    display: none;
  }
  .touring #workspace > .card {
    min-height: 0;
  }
  @media (--roomy) {
    .touring #panels {
      flex-basis: 2.2rem;
    }
  }
  @media (--tablet) {
    #tour {
      min-height: 9rem;
    }
  }
  @media (--desktop) {
    #tour {
      padding-inline: max(1rem, 50% - 31rem);
      font-size: 1rem;
    }
  }
  @media (--phone) {
    #tour {
      min-height: 11.3rem;
    }
    #tour.asking {
      min-height: 0;
    }
    .touring #workspace > rcam-machine {
      --rcam-stage-height: clamp(17rem, 100svh - 20rem, 26rem);
    }
  }
  @media (--phone), (--short) {
    .touring #workspace > #term {
      display: none;
    }
  }
  @media (--sideways) {
    #tour {
      min-height: 7.6rem;
      font-size: 0.8rem;
    }
    .touring #workspace > rcam-machine {
      --rcam-stage-height: max(9rem, 100svh - 12.25rem);
    }
  }
`;
