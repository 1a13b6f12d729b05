// The choice between the term as written and the plain read-back.
import { css, html, nothing } from "lit";
import type { Player, Snapshot } from "../../../playback/player.js";

export const isAsWritten = ({ program, written, unfold }: Snapshot): boolean =>
  program?.loaded.folds === true && written && !unfold;

/** A program with no definition, numeral, `if` or `let` reads the same either way. */
export function wordingSwitch(player: Player): unknown {
  const { program, unfold } = player.snapshot;
  if (!program?.loaded.folds) return nothing;
  const asWritten = isAsWritten(player.snapshot);
  const choose = (written: boolean): void => {
    if (written && unfold) player.setUnfold(false);
    player.setWritten(written);
  };
  const choice = (label: string, written: boolean) =>
    html`<button class="button quiet" aria-pressed=${written === asWritten} @click=${() => choose(written)}>${label}</button>`;
  const unfolder = html`<label class="unfold">
    <input type="checkbox" .checked=${unfold} @change=${() => player.setUnfold(!unfold)} />
    Unfold names
  </label>`;
  return html`${asWritten ? nothing : unfolder}
    <div class="wording" role="group" aria-label="Show the term">
      ${choice("As written", true)}<span aria-hidden="true">·</span>${choice("Plain λ", false)}
    </div>`;
}

export const wordingStyles = css`
  .wording,
  .unfold {
    display: flex;
    flex: none;
    align-items: center;
    color: var(--rcam-muted);
    font-size: 0.8rem;
    white-space: nowrap;
  }
  .wording .button.quiet {
    padding: 0 0.35rem;
  }
  .wording .button.quiet[aria-pressed="true"] {
    color: var(--rcam-text);
    font-weight: 700;
  }
  .unfold {
    gap: 0.35rem;
    padding: 0.2rem 0.5rem;
    cursor: pointer;
  }
  .unfold input {
    margin: 0;
  }
`;
