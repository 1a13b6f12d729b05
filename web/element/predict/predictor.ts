import { css, html, nothing, type TemplateResult } from "lit";
import type { Rule, ViewReply } from "../../../wasm/api/index.js";
import { type Direction, isHurrying, type Player, type Program } from "../../playback/player.js";
import { ruleName, rulesOf } from "../../rules/table.js";
import { plainText } from "../../rules/words/phrases.js";
import { sentence } from "../../rules/words/sentence.js";
import { grouped } from "../../scene/words.js";
import { plainKey } from "../controls/keys.js";
import { explanation, type Question, questionAt } from "./question.js";

/** Predict mode: asks for each step before showing it. A right answer takes the step. */
export class Predictor {
  private on = false;
  private direction: Direction = 1;
  private question: Question | null = null;
  /** The wrong answer to the present question, if it has had one. */
  private mistake: Rule | null = null;
  private verdict = "";
  /** What stands for a right answer's verdict once its step is over, and a new question is up. */
  private recap = "";
  private score = { right: 0, asked: 0 };
  private seen: { program: Program | null; step: number } = { program: null, step: 0 };

  constructor(
    private readonly player: Player,
    private readonly changed: () => void,
  ) {
    player.subscribe(() => this.follow());
  }

  /** Takes the attribute's value: null is off, and "back" starts with the step before. */
  set(mode: string | null): void {
    if (mode === this.mode) return;
    this.on = mode !== null;
    this.score = { right: 0, asked: 0 };
    this.seen = { program: null, step: 0 };
    this.direction = mode === "back" ? -1 : 1;
    this.follow();
  }

  get mode(): "next" | "back" | null {
    if (!this.on) return null;
    return this.direction > 0 ? "next" : "back";
  }

  /** Whether the stage must keep the next step to itself. It helps to explain a mistake. */
  get concealing(): boolean {
    return this.on && (this.mistake === null || this.direction < 0);
  }

  /** What a screen reader is told in place of the step's rule. Null while the mode is off. */
  spoken(): string | null {
    const { view } = this.player.snapshot;
    if (!this.on || !view) return null;
    if (this.mistake) return this.verdict;
    const asking = `Step ${grouped(view.state.step)}. ${this.prompt(view)} ${this.question?.clue ?? ""}`;
    return `${this.verdict} ${asking}`.trim();
  }

  handleKey(event: KeyboardEvent): boolean {
    const guess = this.question && plainKey(event) && this.choices()[Number(event.key) - 1];
    if (!guess) return false;
    event.preventDefault();
    this.answer(guess);
    return true;
  }

  private follow(): void {
    const { snapshot, step } = this.player;
    const { program } = snapshot;
    if (!this.on || isHurrying(snapshot.activity)) {
      this.question = this.mistake = null;
      this.verdict = this.recap = "";
      this.seen.step = Number.NaN;
      return;
    }
    const moved = program === this.seen.program ? step - this.seen.step : null;
    if (!snapshot.view || moved === 0) return;
    this.seen = { program, step };
    if (moved === null) this.score = { right: 0, asked: 0 };
    // The questions go the way of a single step: the one just watched would be no question.
    if (moved === 1 || moved === -1) this.ask(moved);
    else if (questionAt(this.player, this.direction)) this.ask(this.direction);
    else this.ask(step === 0 ? 1 : -1);
  }

  private ask(direction: Direction): void {
    this.direction = direction;
    this.question = questionAt(this.player, direction);
    this.mistake = null;
    this.verdict = this.recap = "";
    this.changed();
  }

  private answer(guess: Rule): void {
    const { question, mistake, score } = this;
    if (!question) return;
    const right = guess === question.answer;
    if (mistake === null) this.score = { right: score.right + +right, asked: score.asked + 1 };
    if (right) this.player.move(question.direction);
    else this.player.stop();
    this.mistake = right ? null : guess;
    this.verdict = explanation(question, guess);
    this.recap = right ? "Your last answer was right." : "";
    this.changed();
  }

  /** In the order of their keys, from 1. */
  private choices(): Rule[] {
    const { view } = this.player.snapshot;
    return view ? rulesOf(view.state.counts) : [];
  }

  private prompt(view: ViewReply): string {
    if (isHurrying(this.player.snapshot.activity)) return "Running…";
    if (this.question) {
      return this.direction > 0 ? "Which rule comes next?" : "Which step came before?";
    }
    return this.direction > 0 ? plainText(sentence(view).what) : "No step came before this one.";
  }

  /** While the picture is `moving` the question is kept back, though it can be answered. */
  render(view: ViewReply, moving: boolean): TemplateResult {
    const { question, mistake, direction, score } = this;
    const choice = (rule: Rule, index: number): TemplateResult => {
      const shown = mistake !== null && rule === question?.answer;
      const choose = ({ target }: Event): void => {
        this.answer(rule);
        // On a phone the explanation may fall below the screen.
        const panel = (target as Element).closest(".predict");
        if (this.mistake) requestAnimationFrame(() => panel?.scrollIntoView({ block: "nearest" }));
      };
      return html`<button type="button" title="Key ${index + 1}" aria-disabled=${!question}
        class="button ${shown ? "primary" : rule === mistake ? "wrong" : ""}"
        @click=${choose}>${ruleName(rule)}</button>`;
    };
    const past = !moving && this.recap !== "";
    const tally = html`<span class="score">Score: ${score.right} of ${score.asked}</span>`;
    return html`
      <div class="predict ${this.choices().length > 4 ? "many" : ""}" part="predict" role="group" aria-label="Predict">
        <p class="ask ${moving ? "early" : ""}"><span class="what">${this.prompt(view)}</span> <span class="clue">${question?.clue}</span></p>
        <div class="choices">
          ${this.choices().map(choice)}
          <button type="button" class="button turn" @click=${() => this.ask(direction > 0 ? -1 : 1)}
          >${direction > 0 ? "Ask backward" : "Ask forward"}</button>
        </div>
        <p class="verdict ${mistake ? "wrong" : past ? "past" : ""}">${past ? this.recap : this.verdict} ${score.asked > 0 ? tally : nothing}</p>
      </div>`;
  }
}

export const predictStyles = css`
  .predict {
    display: grid;
    flex: none;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0.2em 1em;
    padding: 0.6em 1.2em;
  }
  .predict p {
    margin: 0;
    overflow-wrap: anywhere;
  }
  /* Room for the longest usual texts, so that neither the stage nor the buttons move. */
  .ask {
    min-height: 3em;
  }
  .ask.early {
    visibility: hidden;
  }
  .ask .what {
    font-weight: 600;
  }
  .clue,
  .verdict.past,
  .score {
    color: var(--rcam-muted);
  }
  .score {
    white-space: nowrap;
  }
  .verdict {
    grid-column: 1 / -1;
    min-height: 1.4em;
    color: var(--rcam-redex);
  }
  .choices {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4em;
  }
  .choices button:not(.turn) {
    min-width: 3.6em;
    border-color: var(--rcam-muted);
    font-family: var(--mono);
    font-weight: 700;
  }
  .turn {
    width: 8.4em;
    padding: 0;
  }
  .predict .wrong {
    color: var(--rcam-error);
  }
  button.wrong {
    text-decoration: line-through;
  }
  @container (width < 1200px) {
    .predict.many {
      grid-template-columns: minmax(0, 1fr);
    }
    .verdict {
      min-height: 2.8em;
    }
  }
  @container (width < 640px) {
    .predict {
      grid-template-columns: minmax(0, 1fr);
      padding: 0.5em 0.75em;
    }
    .ask {
      min-height: 4.5em;
    }
    .choices button:not(.turn) {
      flex: 1;
      min-width: 0;
      padding: 0;
    }
    .many .choices button:not(.turn) {
      flex-basis: 4.2em;
    }
  }
`;
