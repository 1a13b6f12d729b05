import { html } from "lit";

export const closeIcon = html`<svg viewBox="0 0 16 16" aria-hidden="true">
  <path d="M3.5 3.5l9 9m0-9l-9 9" stroke="currentColor" stroke-width="1.6" stroke-linecap="round" />
</svg>`;

export const themeIcon = html`<svg viewBox="0 0 16 16" aria-hidden="true">
  <circle cx="8" cy="8" r="6.5" fill="none" stroke="currentColor" stroke-width="1.4" />
  <path d="M8 1.5a6.5 6.5 0 0 0 0 13z" fill="currentColor" />
</svg>`;

export const enlargeIcon = html`<svg viewBox="0 0 16 16" aria-hidden="true">
  <path d="M8 2v12M5 5l3-3 3 3M5 11l3 3 3-3" fill="none" stroke="currentColor" stroke-width="1.4" />
</svg>`;
