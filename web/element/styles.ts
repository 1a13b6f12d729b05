import { css, unsafeCSS } from "lit";
import { dark, light, paletteCss } from "../scene/palette.js";
import sharedControls from "../styles/controls.css?inline";

export const buttonStyles = css`
  ${unsafeCSS(sharedControls)}
  .button {
    box-sizing: border-box;
    min-width: var(--control-height);
    height: var(--control-height);
    padding: 0 0.8em;
    touch-action: manipulation;
    -webkit-user-select: none;
    user-select: none;
  }
  select.button {
    padding: 0 0.6em;
    appearance: none;
    text-align: center;
  }
  .button:where(:not(.primary)):hover {
    border-color: var(--rcam-muted);
  }
  .primary {
    font-weight: 600;
  }
  .icon {
    flex: none;
    width: 0.95em;
    height: 0.95em;
    fill: currentColor;
  }
`;

export const frameStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    width: 100%;
    container-type: inline-size;
  }
  :host([hidden]) {
    display: none;
  }
  /* Inherited properties cross a shadow boundary, so the host page's are reset here. */
  .frame {
    all: initial;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    gap: 0.75em;
    min-height: 0;
    color: var(--rcam-text);
    direction: ltr;
    --size: var(--rcam-font-size, clamp(14px, 1.15cqw, 30px));
    --least: min(var(--size), var(--rcam-least-font-size, 10px));
    --fit: 1;
    font: max(var(--least), var(--size) * var(--fit)) / 1.4 var(--sans);
    visibility: inherit;
    pointer-events: inherit;
  }
  .frame.light {
    ${unsafeCSS(paletteCss(light))}
    color-scheme: light;
  }
  .frame.dark {
    ${unsafeCSS(paletteCss(dark))}
    color-scheme: dark;
  }
  .card {
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
    overflow: hidden;
  }
  .card > * + * {
    border-top: var(--edge);
  }
  .card > .sharing {
    border-top: 0;
  }
  .stage {
    position: relative;
    flex: 1 1 auto;
    height: var(--rcam-stage-height, max(220px, 25cqw));
    min-height: 90px;
    contain: strict;
  }
  .stage > svg {
    position: absolute;
    inset: 0;
    width: 100%;
  }
  svg {
    text-rendering: geometricPrecision;
    -webkit-user-select: none;
    user-select: none;
  }
  svg:focus-visible {
    outline-offset: -3px;
    border-radius: 0.7em;
  }
  g[aria-hidden] {
    pointer-events: none;
  }
  g[role="button"] {
    cursor: pointer;
  }
  g:focus:not(:focus-visible) {
    outline: none;
  }
  :is([data-gap], [data-entry]):hover > rect:first-of-type {
    stroke: var(--rcam-text);
  }
  /* The read-back changes length at every step, and the stage must not move with it. */
  .term {
    flex: none;
    height: 1.6em;
    padding: 0.55em 0.85em 0.15em;
    /* Padding would show the top of a line that did not fit. */
    border-bottom: 0.4em solid transparent;
    overflow: auto;
    font-size: 1.25em;
    line-height: 1.6;
  }
  .term.long {
    height: 3.2em;
  }
  textarea {
    flex: none;
    margin: 0;
    padding: 0.6em 0.9em;
    border: 0;
    background: var(--rcam-sunken);
    color: inherit;
    font: 1.15em / 1.4 var(--mono);
    resize: none;
  }
  textarea:focus-visible {
    outline-offset: -3px;
  }
  .problem {
    flex: none;
    margin: 0;
    padding: 0.6em 1.1em;
    color: var(--rcam-error);
    overflow-wrap: anywhere;
  }
  .sentence {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.85em;
    min-height: 3.1em;
    padding: 0.6em 1.2em;
  }
  .sentence p {
    min-width: 0;
    margin: 0;
    overflow-wrap: anywhere;
  }
  .lead,
  .aside {
    color: var(--rcam-muted);
  }
  .lead {
    flex: none;
    width: 2.5em;
  }
  .what {
    display: block;
    font-size: 1.12em;
  }
  .tag {
    flex: none;
    min-width: 3.1em;
    padding: 0.4em 0.45em;
    border-radius: 0.6em;
    background: var(--ink);
    color: var(--rcam-surface);
    font: 700 1.15em / 1.3 var(--mono);
    text-align: center;
  }
  .name {
    color: var(--ink);
    font-family: var(--mono);
    line-height: 1;
  }
  .subscript {
    margin: 0 0.08em 0 -0.05em;
    letter-spacing: -0.12em;
  }
  .aside .name {
    font-weight: 400;
  }
  ${unsafeCSS(
    Object.keys(light)
      .map((ink) => `:is(.tag, .name).${ink} { --ink: var(--rcam-${ink}); }`)
      .join(""),
  )}
  .drawer {
    flex: none;
    padding: 6px 16px 4px;
    background: var(--rcam-page);
  }
  .drawer-head {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em;
    font-size: 0.92em;
  }
  .drawer-head strong {
    flex: 1 1 10em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .drawer-head button {
    min-width: 2em;
    height: 2em;
    padding: 0 0.5em;
  }
  .pager {
    display: flex;
    flex: 0 1 30em;
    align-items: center;
    gap: 0.5em;
  }
  .pager input {
    flex: 1;
    width: 5em;
  }
  .drawer-cells svg {
    display: block;
    width: 100%;
  }
  .range {
    color: var(--rcam-muted);
    font-variant-numeric: tabular-nums;
  }
  @container (width < 900px) {
    .sentence {
      min-height: 4.6em;
    }
  }
  @container (width < 640px) {
    .stage {
      height: var(--rcam-stage-height, 420px);
    }
    .sentence {
      gap: 0.7em;
      min-height: 4.3em;
      padding: 0.5em 0.75em;
    }
    .what {
      font-size: 1em;
    }
    .drawer-head strong {
      flex-basis: 70%;
    }
    .pager {
      flex: 1 1 100%;
      order: 1;
    }
    .aside {
      display: none;
    }
    .tag {
      translate: 0 0.45em;
    }
    .lead {
      position: absolute;
      width: 4.75em;
      font-size: 0.85em;
      text-align: center;
      translate: 0 -1.5em;
    }
  }
  @media print {
    .frame {
      -webkit-print-color-adjust: exact;
      print-color-adjust: exact;
    }
    /* Printing reports no resize. */
    .stage > svg {
      height: 100% !important;
    }
  }
`;
