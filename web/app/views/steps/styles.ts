import { css } from "lit";

export const stepsStyles = css`
  .steps {
    --row: 1.6rem;
    --rows: 9;
    --leading: 1.35rem;
    position: relative;
  }
  .steps-row {
    display: grid;
    grid-template-columns: var(--digits) 4.25ch minmax(0, 1fr);
    align-items: baseline;
    gap: calc(var(--row) - var(--leading)) 1ch;
    padding: calc((var(--row) - var(--leading)) / 2) 0.5rem;
    line-height: var(--leading);
  }
  .written .steps-row {
    position: relative;
    padding-left: 1.5rem;
  }
  .written .steps-row.ahead {
    color: var(--rcam-muted);
  }
  .steps-row .twisty {
    position: absolute;
    inset: 0 auto auto 0;
  }
  .steps-line.inner {
    padding-left: 1.5ch;
    border-left: 2px solid var(--rcam-border);
    color: var(--rcam-muted);
  }
  /* A row that is taller than the list can still be read. */
  .steps-row:first-child {
    max-height: 100%;
    overflow: hidden auto;
  }
  .steps-row .number {
    font-size: 0.8em;
    line-height: 1;
  }
  .steps-row .sign {
    grid-column: 2;
  }
  /* At the size of the text, the two heads of ↠ run into one. */
  .steps-row .many {
    font-size: 1.5em;
    line-height: 0;
  }
  .steps-row .unknown {
    grid-column: 3;
  }
  .steps-line {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    column-gap: 3ch;
    /* On a wide page a note at the far edge would be hard to match with its line. */
    max-width: clamp(40ch, var(--widest) + 6ch, 120ch);
    overflow-wrap: anywhere;
  }
  .steps-line .note {
    margin-left: auto;
    font-size: 0.85em;
    line-height: 1.2;
  }
  .steps-line .words {
    font-family: var(--sans);
  }
  .steps-term u {
    text-decoration-color: var(--rcam-redex);
    text-decoration-thickness: 2px;
    text-decoration-skip-ink: none;
    text-underline-offset: 0.3em;
  }
  .steps-term .prepared {
    text-decoration-style: dotted;
    text-decoration-color: var(--rcam-muted);
  }
  .steps-term .stuck {
    text-decoration-style: wavy;
    text-decoration-thickness: 1px;
    text-decoration-color: var(--rcam-error);
  }
  /* As wide as the text that is sure to fit on a line of a term, which wraps at spaces. */
  .steps-ruler {
    position: absolute;
    width: min(100% - 36ch, 112ch);
    font-family: var(--mono);
  }
  @container (width < 44rem) {
    .steps {
      --row: 1.6rem;
      --rows: 13;
      --leading: 1.2rem;
    }
    .steps-row {
      column-gap: 0.5ch;
      padding-inline: 0.25rem;
    }
    .steps-row,
    .steps-ruler {
      font-size: 0.8rem;
    }
  }
`;
