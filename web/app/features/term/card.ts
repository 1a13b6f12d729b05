import { css, html, nothing, render } from "lit";
import { guard } from "lit/directives/guard.js";
import type { MarkedTerm } from "../../../../wasm/api/index.js";
import { afterFrame } from "../../../element/after-frame.js";
import { markedTerm, sharingLine, termStyles } from "../../../element/term.js";
import { isHurrying } from "../../../playback/player.js";
import type { Page } from "../../shell/context.js";
import { adoptStyles } from "../../ui/styles.js";
import { endlessLines, endlessStyles } from "../endless/lines.js";
import { EndlessWatcher } from "../endless/watcher.js";
import { ResultFinder } from "./result-finder.js";
import { resultLines, resultStyles } from "./result-lines.js";
import { wordingStyles, wordingSwitch } from "./wording.js";

const styles = css`
  /* The term's length changes at every step. Its room does not, or the stage would jump. */
  .read-back {
    /* It gives way to the result, down to one line. */
    flex: 1 100 auto;
    min-height: 2rem;
    height: 2rem;
    padding: 0.1rem 1rem;
    overflow-y: auto;
    outline-offset: -2px;
    font-size: 1.05rem;
    line-height: 1.55;
  }
  .read-back.roomy {
    height: clamp(3.7rem, 100dvh - 48rem, 7rem);
  }
  /* Elsewhere the term has a border of its own, which would fade too. */
  @media (--roomy) {
    .read-back.roomy {
      -webkit-mask: linear-gradient(to top, transparent, #000 0.3rem);
      mask: linear-gradient(to top, transparent, #000 0.3rem);
    }
  }
  .read-back.long {
    font-size: 0.95rem;
  }
  /* The same band as in the editor. Its fill is pale enough for every colour of text. */
  .read-back .marked-term .pointed {
    background: var(--rcam-evaluated-fill);
    box-shadow: 0 -1.5px var(--rcam-evaluated), 0 1.5px var(--rcam-evaluated);
  }
  #term-title {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .read-back.behind {
    color: var(--rcam-muted);
  }
  .read-back.behind,
  #term.stale > :not(.card-head) {
    filter: grayscale(1);
  }
`;

/** A run this short, of a text this short, seldom has a read-back of more than one line. */
const small = { steps: 12, characters: 48 };
const longTerm = 110;
/** A phone has room for its start alone. */
const title = html`The term<span> this state stands for</span>`;

/** The read-back of the present state, and the result of the run. */
export function mountTermCard(page: Page, card: HTMLElement): void {
  const {
    player,
    machine: { stage },
  } = page;
  const watcher = new EndlessWatcher(player, update);
  const finder = new ResultFinder(player, update);
  const scrollSoon = afterFrame(() => bringRedexIntoView(card));
  const spelling = {
    open: false,
    toggle(): void {
      spelling.open = !spelling.open;
      update();
    },
  };
  // Showing long results whole moves what is under them, so it must never happen between the press
  // and the release of a click, as it would if it followed the focus.
  let whole = false;
  const showWhole = (wanted: boolean): void => {
    whole = wanted;
    update();
  };
  const toggleWhole = ({ target }: Event): void => {
    const isSelecting = getSelection()?.isCollapsed === false;
    if ((target as Element).matches(".line > code")) showWhole(!whole || isSelecting);
  };
  const openByKey = ({ target }: Event): void => {
    if ((target as Element).matches(":focus-visible")) showWhole(true);
  };
  let shown: { program: unknown; term?: MarkedTerm } = { program: null };

  function update(): void {
    const { program, pointed, reach, activity } = player.snapshot;
    // During a long move the term could not be read, and setting it would slow every frame.
    const behind = isHurrying(activity) && program === shown.program;
    const term = behind ? shown.term : stage.pictured?.term;
    const roomy = reach.step > small.steps || (program?.source.length ?? 0) > small.characters;
    const long = (term?.text.length ?? 0) > longTerm;
    if (program !== shown.program) spelling.open = whole = false;
    const { stale } = page.session;
    card.classList.toggle("stale", stale);
    render(
      html`<div class="card-head">
          <h2 id="term-title" class="caption">
            ${stale ? "The last program that could be read" : title}
          </h2>
          ${wordingSwitch(player)}
        </div>
        <div
          class="read-back ${roomy ? "roomy" : ""} ${long ? "long" : ""} ${behind ? "behind" : ""}"
          role="group"
          aria-label="Term"
          tabindex="0"
        >${guard([term, pointed], () => (term ? markedTerm(term, pointed, stage.pictured?.state) : nothing))}</div>
        ${stage.pictured && sharingLine(term, stage.pictured.state)}
        <div class="result ${whole ? "whole" : ""}" role="group" aria-label="Result" tabindex="0"
          @click=${toggleWhole} @focus=${openByKey}>
          ${resultLines(page, finder, (button) => endlessLines(page, watcher, button), spelling)}
        </div>`,
      card,
    );
    if (term !== shown.term && (roomy || long)) scrollSoon();
    shown = { program, term };
  }

  adoptStyles(termStyles, styles, wordingStyles, resultStyles, endlessStyles);
  const updateSoon = afterFrame(update);
  // After the other listeners: writing the address would force a layout of the new term. A motion's
  // first frame is its heaviest, so the term leaves that one alone.
  const updateNext = (): void => queueMicrotask(() => (stage.motion ? updateSoon() : update()));
  player.subscribe(updateNext);
  stage.onMotion(updateNext);
  update();
}

/** Scrolls the term's own box and nothing around it. */
function bringRedexIntoView(card: HTMLElement): void {
  const box = card.querySelector(".read-back");
  const redex = box?.querySelector("mark")?.getBoundingClientRect();
  if (!box || !redex) return;
  const { top, bottom } = box.getBoundingClientRect();
  if (redex.top < top || redex.bottom > bottom) box.scrollTop += redex.top - top - 2;
}
