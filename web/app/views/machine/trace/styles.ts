import { css } from "lit";

export const traceStyles = css`
  .trace {
    --row: 1.6rem;
    --rows: 9;
    --columns: minmax(0, 1fr);
  }
  .trace.machine {
    --columns: minmax(0, 9fr) minmax(0, 3fr) minmax(0, 5fr);
  }
  .trace.machine.long-rules {
    --rule: 6.1ch;
  }
  .trace.all {
    --columns: minmax(0, 3fr) minmax(0, 6fr) minmax(0, 6fr);
    font-size: 0.8rem;
  }
  .trace > .segments {
    align-self: start;
  }
  .trace > .panel-note {
    max-width: none;
    padding: 0 0.5rem;
  }
  .trace-row,
  .trace-head {
    display: grid;
    grid-template-columns: var(--digits) var(--rule, 1.9rem) var(--columns);
    align-items: center;
    align-content: center;
    column-gap: 1rem;
    padding: 0 0.5rem;
    white-space: pre;
  }
  .trace-head > :first-child {
    grid-column: 3;
  }
  .trace-row {
    height: var(--row);
  }
  .trace-row span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .trace-row.ahead span {
    color: var(--rcam-muted);
  }
  .trace-row .number {
    overflow: visible;
  }
  .trace-row .cells {
    display: grid;
    grid-template-columns: minmax(0, max-content) max-content minmax(0, max-content);
  }
  .trace-row .left-part {
    direction: rtl;
  }
  .trace-row .cursor {
    padding: 0 0.5ch;
  }
  .trace-row .still {
    font: italic 0.8rem var(--sans);
    margin-left: 0.5ch;
    padding-left: 1ch;
    border-left: 2px dotted;
  }
  .trace-row .unknown {
    grid-column: 3 / -1;
  }
  /* Beside the tabs, so that the rows start right under them. */
  @container (width >= 75rem) {
    .trace > .segments {
      position: absolute;
      top: 0.1rem;
      right: 2.6rem;
    }
  }
  @container (width < 44rem) {
    .trace:is(.machine, .all) {
      --row: 3.9rem;
      --rows: 5;
      --columns: minmax(0, 1fr);
    }
    .trace-row,
    .trace-head {
      grid-template-columns: var(--digits) var(--rule, 1.6rem) var(--columns);
      column-gap: 0.4rem;
      padding: 0 0.25rem;
      font-size: 0.78rem;
    }
    .trace-row > :nth-child(n + 3) {
      grid-column: 3;
    }
    .trace-head {
      display: none;
    }
  }
`;
