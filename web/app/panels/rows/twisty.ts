import { html, type TemplateResult } from "lit";

/** The triangle that opens and closes a row. It is for the pointer: the list has keys for that. */
export function twisty(open: boolean, title: string, toggle: () => void): TemplateResult {
  const click = (event: Event): void => {
    event.stopPropagation();
    toggle();
  };
  return html`<span class="twisty ${open ? "open" : ""}" title=${title} aria-hidden="true" @click=${click}></span>`;
}
