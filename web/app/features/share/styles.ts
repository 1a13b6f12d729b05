import { css } from "lit";

export const shareStyles = css`
  dialog.dialog.wide:has(.share) {
    width: 66rem;
    margin-top: 1rem;
  }
  .share :is(h3, p) {
    margin: 0.4rem 0;
  }
  .share .message {
    padding: 0.4rem 0.75rem;
  }
  .share-link {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 9rem;
    gap: 1.25rem;
    align-items: start;
  }
  .share-row {
    gap: 0.5rem;
  }
  .share-row input {
    flex: 1;
    width: 8rem;
  }
  .share-row [role="alert"] {
    color: var(--rcam-error);
  }
  .share-row .primary {
    min-width: 7rem;
  }
  button.share-qr {
    display: grid;
    gap: 0.15rem;
    color: var(--rcam-evaluated);
    cursor: zoom-in;
  }
  .share-qr svg {
    width: 100%;
    border: var(--edge);
    border-radius: var(--radius-control);
  }
  dialog.dialog.share-room {
    width: min(100vw, 100dvh - 5rem);
  }
  .share-room .dialog-body svg {
    display: block;
  }
  .share .tab-panel {
    padding: 0.6rem 0 0;
  }
  .share-menus {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4rem 1rem;
    margin-bottom: 0.75rem;
  }
  .share-menus span {
    margin-right: 0.4rem;
  }
  .share-columns {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 34rem;
    gap: 1rem;
  }
  .share-snippet {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: end;
    gap: 0.25rem 0.5rem;
    margin-bottom: 0.6rem;
  }
  .share-snippet textarea {
    grid-column: 1 / -1;
    background: var(--rcam-sunken);
    font: 0.78rem / 1.4 var(--mono);
    resize: vertical;
    field-sizing: content;
    max-height: 11rem;
    word-break: break-all;
  }
  /* Scaled down, so that it has the shape that it would on a slide. */
  .share-preview {
    height: 19.5rem;
    margin-top: 0.4rem;
    overflow: clip;
  }
  .share-preview rcam-machine {
    width: 160%;
    height: 160%;
    scale: 0.625;
    transform-origin: 0 0;
  }
  @media (max-width: 56rem) {
    .share-columns {
      grid-template-columns: minmax(0, 1fr);
    }
  }
  @media (max-width: 36rem) {
    .share-link {
      grid-template-columns: minmax(0, 1fr);
      gap: 0.5rem;
    }
    button.share-qr {
      justify-self: center;
      width: 10rem;
    }
    .share-preview {
      height: auto;
    }
    .share-preview rcam-machine {
      width: auto;
      height: auto;
      scale: none;
    }
  }
`;
