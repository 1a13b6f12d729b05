import { css } from "lit";

/**
 * A panel sets `--row`, a row's least height, and `--rows`, how many a phone shows. Elsewhere the
 * list has what the tab has.
 */
export const rowStyles = css`
  .row-list {
    height: calc(var(--rows) * var(--row));
    overflow: hidden auto;
    overflow-anchor: none;
    border-radius: var(--radius-small);
  }
  .panel-body.listing {
    display: flex;
    flex-direction: column;
    gap: 0.25rem;
    padding: 0;
  }
  .list-tools {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.3rem 0.6rem;
    padding: 0 0.5rem;
  }
  .list-tools label {
    display: flex;
    align-items: center;
    gap: 0.2rem;
    font-size: 0.82rem;
    cursor: pointer;
  }
  @media (--roomy) {
    .panel-body.listing {
      height: 100%;
    }
    .row-list {
      flex: 1 1 0;
      height: auto;
      min-height: var(--row);
    }
    /* Beside the rows, where they cost no line. */
    .panel-body.listing:has(> .list-tools) {
      display: grid;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr) fit-content(11rem);
      /* Measuring the rows then lays out nothing else. */
      contain: size layout;
    }
    .list-tools {
      flex-flow: column;
      align-items: stretch;
      padding: 0.15rem 0.15rem 0 0.5rem;
      overflow-y: auto;
    }
  }
  .list-rows {
    position: sticky;
    top: 0;
    height: 100%;
    overflow: hidden;
    overflow: clip;
  }
  .list-row {
    box-sizing: border-box;
    min-height: var(--row);
    border-radius: var(--radius-small);
    font-family: var(--mono);
    /* The columns are measured by arithmetic, and hinted glyphs would be wider. */
    text-rendering: geometricPrecision;
    cursor: pointer;
  }
  .list-row:hover {
    box-shadow: inset 0 0 0 1px var(--rcam-border);
  }
  .list-row[aria-selected="true"] {
    background: var(--rcam-sunken);
  }
  .list-row .number {
    text-align: right;
  }
  .list-row[aria-selected="true"] .number {
    color: var(--rcam-text);
    font-weight: 700;
  }
  .list-row .unknown {
    font: italic 0.8rem var(--sans);
    white-space: normal;
  }
  .twisty {
    display: grid;
    flex: none;
    place-items: center;
    align-self: start;
    width: 1.5rem;
    height: var(--row);
    border-radius: var(--radius-small);
    color: var(--rcam-muted);
  }
  .twisty:hover {
    background: var(--rcam-border);
    color: var(--rcam-text);
  }
  .twisty::before {
    content: "";
    width: 0.4rem;
    height: 0.5rem;
    background: currentColor;
    clip-path: polygon(0 0, 100% 50%, 0 100%);
    forced-color-adjust: none;
  }
  .twisty.open::before {
    rotate: 90deg;
  }
  .row-list:focus-visible .picked {
    outline: var(--focus-ring);
    outline-offset: -2px;
  }
`;
