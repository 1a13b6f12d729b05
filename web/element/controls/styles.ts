import { css } from "lit";

export const controlStyles = css`
  .controls,
  .cluster,
  .timeline {
    display: flex;
    align-items: center;
  }
  .controls {
    flex: none;
    flex-wrap: wrap;
    gap: 0.6em 1em;
  }
  .cluster {
    gap: 0.4em;
  }
  .step {
    min-width: 6.6em;
    font-weight: 600;
  }
  .play {
    min-width: 4.8em;
  }
  .paired {
    column-gap: 0.8em;
  }
  .paired :is(.step, .play) {
    min-width: 4.4em;
  }
  .pair {
    display: flex;
  }
  .pair .button {
    min-width: 2em;
    padding: 0 0.5em;
    gap: 0.3em;
  }
  .pair .back {
    margin-right: -1px;
    border-radius: var(--radius-control) 0 0 var(--radius-control);
  }
  .pair .forward {
    border-radius: 0 var(--radius-control) var(--radius-control) 0;
  }
  .pair .button:is(:hover, :focus-visible) {
    z-index: 1;
  }
  .pair .icon {
    width: 0.75em;
  }
  .paired .rest {
    flex-basis: 26em;
  }
  .stop {
    border-color: var(--rcam-error);
    color: var(--rcam-error);
    font-weight: 600;
  }
  .open {
    margin-left: auto;
    padding: 0;
  }
  /* The link wraps with the timeline, so that it never has a row to itself. */
  .rest {
    flex: 1 1 18em;
    gap: 1em;
    min-width: 0;
  }
  .rest:has(.open) {
    flex-basis: 21.5em;
  }
  .timeline {
    flex: 1;
    gap: 1em;
    min-width: 0;
  }
  .slider {
    position: relative;
    flex: 1;
    min-width: 4em;
    height: var(--control-height);
  }
  /* The native control takes the input; the track and the handle are drawn under and over it. */
  .slider input {
    position: absolute;
    inset: 0 -8px;
    width: calc(100% + 16px);
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: ew-resize;
    touch-action: pan-y;
  }
  .handle {
    position: absolute;
    top: 0.2em;
    bottom: 0.2em;
    left: var(--handle);
    width: 0.6em;
    border: 1px solid var(--rcam-surface);
    border-radius: 0.4em;
    background: var(--rcam-text);
    translate: -50%;
    pointer-events: none;
  }
  .slider input:focus-visible + .handle {
    outline: var(--focus-ring);
    outline-offset: 1px;
  }
  .track {
    position: absolute;
    inset: 0.55em 0;
    display: flex;
  }
  .bar {
    flex: 1;
    margin: 0.4em 0;
    border-radius: 0.4em;
    background: linear-gradient(to right, var(--rcam-muted) var(--done), var(--rcam-border) 0);
  }
  .segment {
    --ink: var(--rcam-muted);
    display: grid;
    flex: 1 1 0;
    place-content: center;
    min-width: 0;
    margin: 0 min(1px, 0.15%);
    border-radius: 0.25em;
    background: var(--rcam-surface);
    box-shadow: inset 0 0 0 1px var(--ink);
    color: var(--ink);
    container-type: inline-size;
  }
  .segment:not(.search) {
    --ink: var(--rcam-redex);
  }
  .segment.past {
    background: var(--ink);
    color: var(--rcam-surface);
  }
  .segment b {
    font: 400 0.88em / 1 var(--mono);
  }
  /* Too narrow for its name, a search is told from a β-step by its height. */
  .crowded .segment.search {
    margin-block: 0.4em;
  }
  @container (width < 3.5em) {
    .segment .long {
      font-size: 26cqw;
    }
  }
  @container (width < 2.2em) {
    .segment b {
      display: none;
    }
  }
  /* It is a field for a ground of its own, since the host page's may be of the other theme. */
  .position {
    flex: none;
    box-sizing: border-box;
    display: flex;
    align-items: center;
    gap: 0.2em;
    height: var(--control-height);
    padding: 0 0.7em;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .position input {
    box-sizing: content-box;
    width: calc(var(--digits) * 1ch);
    min-width: 1em;
    padding: 0.2em 0.3em;
    border: 0;
    border-radius: 0.3em;
    background: var(--rcam-sunken);
    color: inherit;
    font: inherit;
    text-align: center;
  }
  @container (width < 640px) {
    .controls {
      column-gap: 0.5em;
    }
    .moves {
      flex: 1 0 100%;
      gap: 0.3em;
    }
    .moves button {
      height: 3.1em;
      padding: 0 0.45em;
      gap: 0.25em;
    }
    .moves .step {
      flex: 1 1 0;
      min-width: max-content;
    }
    .playing {
      gap: 0.3em;
    }
    .rest .open {
      order: 2;
    }
    .rest,
    .timeline {
      display: contents;
    }
    .slider {
      flex-basis: 75%;
      order: 1;
      margin: 0 0.4em;
    }
    /* A long count takes two lines, so that the controls keep to three rows. */
    .position {
      flex: 1 1 7em;
      flex-wrap: wrap;
      place-content: center;
      gap: 0 0.2em;
      max-width: max-content;
      margin-left: auto;
      padding: 0 0.5em;
      line-height: 1.15;
    }
    .position input {
      padding-block: 0;
    }
    /* The pairs share the second row with Play, and the count moves down beside the bars. */
    .pairs {
      flex: 1;
      gap: 0.3em;
    }
    .pair,
    .pair .button {
      flex: 1 1 auto;
    }
    .pair .button {
      padding: 0 0.3em;
    }
    .paired select.button {
      display: none;
    }
    .paired .slider {
      flex-basis: 50%;
    }
    .paired .position {
      flex: 0 1 7em;
      order: 1;
      height: auto;
      min-height: var(--control-height);
    }
  }
  @container (width < 338px) {
    .moves button {
      min-width: 2.2em;
      padding: 0 0.3em;
    }
    .step .icon,
    .pair .forward .icon {
      display: none;
    }
  }
`;
