import { css } from "lit";

export const presentStyles = css`
  body.presenting {
    --bar: max(2.75rem, 6dvh);
    overflow: hidden;
  }
  body.presenting:has(#present-bar .with-calls) {
    --bar: max(4.25rem, 10.5dvh);
  }
  .presenting > :not(main, dialog),
  .presenting > main > :not(#workspace),
  .presenting #workspace > :not(rcam-machine, #present-bar, .debug-note) {
    display: none;
  }
  .presenting .debug-note {
    position: fixed;
    inset: 0 0 auto auto;
  }
  .presenting #workspace > rcam-machine {
    --rcam-font-size: clamp(15px, min(1.9vw, 3.4dvh), 64px);
    position: fixed;
    inset: 0 0 var(--bar);
    width: auto;
    height: auto;
  }
  .presenting rcam-machine::part(card) {
    border-width: 0 0 1px;
    border-radius: 0;
  }
  #present-bar {
    --disabled-opacity: 0.4;
    position: fixed;
    inset: auto 0 0;
    display: flex;
    align-items: center;
    gap: 0.5em;
    height: var(--bar);
    padding: 0 0.75em;
    outline: none;
    color: var(--rcam-muted);
    white-space: nowrap;
    font-size: max(0.9rem, 2.3dvh);
    font-variant-numeric: tabular-nums;
  }
  #present-bar .button {
    min-width: 2.4em;
    height: 2.1em;
    font-size: 1em;
  }
  #present-bar svg {
    width: 0.8em;
    fill: currentColor;
  }
  #present-bar .stale {
    position: fixed;
    inset: 0 0 auto;
    padding: 0.2em 0.75em;
    background: var(--rcam-page);
    color: var(--rcam-error);
    font-size: 0.8em;
    text-align: center;
    white-space: normal;
  }
  #present-bar progress {
    flex: none;
    width: 100%;
    height: 0.35em;
    overflow: hidden;
    border: 0;
    border-radius: 0.2em;
    background: var(--rcam-border);
    appearance: none;
  }
  #present-bar progress::-webkit-progress-bar {
    background: none;
  }
  #present-bar progress::-webkit-progress-value {
    background: var(--rcam-muted);
  }
  #present-bar progress::-moz-progress-bar {
    background: var(--rcam-muted);
  }
  #present-bar kbd {
    font-size: 0.8em;
  }
`;
