import { css } from "lit";

export const callsStyles = css`
  .calls {
    --row: 1.6rem;
    --rows: 11;
  }
  .calls-row {
    display: flex;
    align-items: center;
    height: var(--row);
    padding-right: 0.5rem;
    white-space: nowrap;
  }
  .calls-row .depth {
    flex: none;
    width: calc(var(--digits) + 7ch);
    font-size: 0.8em;
    text-align: right;
  }
  .calls-row .indent {
    flex: none;
    width: calc(var(--level) * min(1.5rem, 35% / var(--deepest)));
  }
  .calls-row .leaf {
    margin-right: 1.5rem;
  }
  .calls-row :is(.call, .call-result) {
    min-width: 3ch;
    overflow: hidden;
    line-height: var(--row);
    text-overflow: ellipsis;
  }
  .calls-row[aria-selected="true"] .call {
    font-weight: 700;
  }
  .call-result {
    flex: none;
    max-width: 45%;
    margin-left: 0.5ch;
    padding: 0 1ch;
    border-radius: var(--radius-small);
    color: var(--rcam-evaluated);
    font-weight: 700;
  }
  .call-result:is(:hover, .fresh) {
    background: var(--rcam-evaluated-fill);
  }
  .call-result:hover,
  .calls-row:hover:not(:has(.call-result:hover, .twisty:hover)) .call {
    text-decoration-line: underline;
    text-underline-offset: 0.25em;
  }
  .calls-row .later {
    color: var(--rcam-muted);
    font-weight: 400;
  }
  .calls-row .remark {
    margin-left: 1ch;
    font: 0.8rem var(--sans);
  }
  .calls-row .unknown {
    padding-left: 1.5rem;
  }
  .calls > .no-calls {
    padding: 0.25rem 0.5rem;
    color: var(--rcam-muted);
  }
  .no-calls code {
    display: inline-block;
    color: var(--rcam-text);
  }
  @media (pointer: coarse) {
    .calls {
      --row: 2rem;
      --rows: 9;
    }
  }
`;
