import { css, html, nothing, render } from "lit";
import type { Page } from "../../shell/context.js";
import { closeIcon } from "../../ui/icons.js";
import { adoptStyles } from "../../ui/styles.js";

const styles = css`
  /* It lies over the stage, so that nothing moves when it comes or goes. */
  .debug-note {
    grid-area: machine;
    z-index: 2;
    place-self: start end;
    max-width: 100%;
    min-width: 0;
  }
  /* It stays clear of the breadcrumb, which ends in the running call. */
  .debug-note:has(*) {
    margin-top: var(--breadcrumb-end, 0);
  }
  .debug-note > div {
    display: flex;
    align-items: center;
    gap: 0.25rem;
    margin: 0.4rem;
    padding: 0.3rem 0.3rem 0.3rem 0.75rem;
    border: 1px solid var(--rcam-evaluated);
    border-radius: 0.55rem;
    background: var(--rcam-surface);
    box-shadow: var(--shadow-note);
    font-size: 0.85rem;
  }
  .debug-note p {
    flex: 1;
    gap: 0.25rem 0.5rem;
    min-width: 0;
    margin: 0;
    overflow-wrap: anywhere;
  }
  .debug-note .button {
    max-width: 100%;
    white-space: normal;
  }
  /* A column of cells has no room above it. The note gets a row under the controls. */
  @media (--phone) {
    .debug-note {
      grid-area: note;
      width: 100%;
    }
    .debug-note > div {
      margin: 0.5rem 0 0;
    }
    body:not(.presenting) .debug-note {
      margin-top: 0;
    }
  }
`;

export interface NoteAction {
  label: string;
  title?: string;
  run(): unknown;
}

/** One remark on the present step, with its buttons. It goes when the machine moves on. */
export class Note {
  private readonly host = document.createElement("div");
  /** The step that the note on show is about. */
  private step: number | null = null;
  private onClose: (() => void) | undefined;

  constructor(private readonly page: Page) {
    this.host.className = "debug-note";
    this.host.setAttribute("aria-live", "polite");
    page.machine.after(this.host);
    adoptStyles(styles);
    new ResizeObserver(() => this.place()).observe(page.machine);
    let { predict } = page.session.extras;
    page.session.subscribe((change) => {
      // What was said before predict mode began may answer its question.
      const nowAsking = predict === undefined && page.session.extras.predict !== undefined;
      ({ predict } = page.session.extras);
      if (change !== "step" || page.player.step !== this.step || nowAsking) this.close();
    });
  }

  show(step: number, words: unknown, actions: NoteAction[] = [], onClose?: () => void): void {
    this.close();
    this.step = step;
    this.onClose = onClose;
    const button = ({ label, title, run }: NoteAction) =>
      html`<button class="button small" title=${title ?? nothing} @click=${run}>${label}</button>`;
    render(
      html`<div role="group" aria-label="Debugger">
        <p class="row"><span>${words}</span> ${actions.map(button)}</p>
        <button class="button quiet" aria-label="Close the note" @click=${() => this.close()}>${closeIcon}</button>
      </div>`,
      this.host,
    );
    this.place();
    this.host.scrollIntoView({ block: "nearest" });
  }

  private place(): void {
    if (!this.isOpen) return;
    const { machine } = this.page;
    const breadcrumb = machine.shadowRoot?.querySelector("[part=calls]")?.getBoundingClientRect();
    const end = breadcrumb?.height ? breadcrumb.bottom - machine.getBoundingClientRect().top : 0;
    this.host.style.setProperty("--breadcrumb-end", `${end}px`);
  }

  close(): void {
    if (!this.isOpen) return;
    const { onClose } = this;
    this.step = null;
    this.onClose = undefined;
    const { hasFocus } = this;
    render(nothing, this.host);
    onClose?.();
    if (hasFocus) this.page.machine.stage.focus();
  }

  get isOpen(): boolean {
    return this.step !== null;
  }

  get hasFocus(): boolean {
    return this.host.contains(document.activeElement);
  }

  /** Keeps the keyboard's place when a button of one note has led to another. */
  focus(): void {
    this.host.querySelector("button")?.focus({ preventScroll: true });
  }
}
