import { html, type TemplateResult } from "lit";

/** Filled shapes on a 16 by 16 grid. Drawn, since some phones turn ◀ and ▶ into emoji. */
const shapes = {
  back: "M12.5 2.5v11L3 8z",
  forward: "M3.5 2.5v11L13 8z",
  start: "M2 2.5h2v11H2zM14 2.5v11L5 8z",
  end: "M12 2.5h2v11h-2zM2 2.5v11L11 8z",
  rewind: "M8 3.5v9L1 8zM15 3.5v9L8 8z",
  close: "M4 2.8 8 6.8l4-4L13.2 4l-4 4 4 4-1.2 1.2-4-4-4 4L2.8 12l4-4-4-4z",
  open: "M9 2h5v5h-1.6V4.7L8 9.1 6.9 8l4.4-4.4H9zM2 4h5v1.6H3.6v6.8h6.8V9H12v5H2z",
};

export function icon(name: keyof typeof shapes): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${shapes[name]}></path></svg>`;
}
