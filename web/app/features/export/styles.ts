import { css } from "lit";

export const styles = css`
  .export {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
    font-size: 0.875rem;
  }
  .export-segments {
    flex-wrap: wrap;
    gap: 2px;
    padding: 2px;
    border-radius: 0.55rem;
  }
  .export-segments label {
    position: relative;
    flex: 1 1 auto;
  }
  .export-segments input {
    position: absolute;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
  .export-segments span {
    display: grid;
    place-items: center;
    min-height: 2rem;
    padding: 0 0.8rem;
    border-radius: 0.45rem;
    white-space: nowrap;
  }
  .export-segments :checked + span {
    background: var(--rcam-surface);
    box-shadow: 0 0 0 1px var(--rcam-muted);
    outline: 1px solid transparent;
  }
  .export-segments :focus-visible + span {
    outline: var(--focus-ring);
    outline-offset: 1px;
  }
  .export-hint {
    margin: 0.5rem 0.1rem;
  }
  .export-preview {
    display: flex;
    align-items: center;
    justify-content: center;
    height: clamp(9rem, min(100dvh - 27rem, 42vw), 21rem);
    padding: 0.6rem;
    border-radius: 0.55rem;
    background: var(--rcam-sunken);
  }
  .export-preview canvas {
    max-width: 100%;
    max-height: 100%;
    box-shadow: 0 0 0 1px var(--rcam-border);
  }
  .export-preview pre {
    width: 100%;
    height: 100%;
    margin: 0;
    overflow: auto;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .export-preview.stale > * {
    visibility: hidden;
  }
  .export-slider {
    display: flex;
    align-items: center;
    gap: 0.75rem;
    height: 2rem;
  }
  .export-slider input {
    flex: 1;
    min-width: 0;
  }
  .export-slider span {
    min-width: 4.5em;
    text-align: end;
  }
  /* As high with one row as with three, so that the formats stay under the pointer. */
  .export-settings {
    min-height: 8.25rem;
  }
  .export-row {
    display: flex;
    margin-bottom: 0.5rem;
  }
  .export-row > .caption {
    flex: 0 0 3.6rem;
    line-height: var(--control-height);
  }
  .export-ends,
  .export-ends label,
  .export-tick {
    display: flex;
    align-items: center;
    gap: 0.4rem;
  }
  .export-row > div {
    gap: 0.4rem 1rem;
    min-width: 0;
  }
  .export-ends input {
    width: min(6.5rem, 22vw);
  }
  .export-tick {
    min-height: 1.75rem;
  }
  .export-foot {
    position: sticky;
    bottom: -1.25rem;
    justify-content: flex-end;
    gap: 0.4rem 0.75rem;
    margin-bottom: -1.25rem;
    padding: 0.7rem 0 0.9rem;
    border-top: var(--edge);
    background: var(--rcam-surface);
  }
  .export-foot p {
    flex: 1 1 8rem;
    margin: 0;
    color: var(--rcam-muted);
    font-size: 0.875rem;
    overflow-wrap: anywhere;
  }
  .export-foot :is(.error, .refused) {
    color: var(--rcam-error);
  }
  .export-foot progress {
    width: 25%;
  }
  .export-actions {
    display: flex;
    gap: 0.75rem;
  }
  .export-foot button {
    min-width: 7.5rem;
  }
  /* The settings would be out of sight under the preview, with no sign of them. */
  @media (--short) {
    .export-preview {
      height: 4.5rem;
      padding: 0.3rem;
    }
    .export-slider:not(:has(input)) {
      height: 0.5rem;
    }
  }
`;
