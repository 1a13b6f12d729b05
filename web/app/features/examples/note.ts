// What to watch in the example on show. The link names the example, so this survives Back and a reload.
import { css, html, nothing, render } from "lit";
import { sameOptions } from "../../../links/index.js";
import { savedDrafts } from "../../session/drafts.js";
import type { Page } from "../../shell/context.js";
import { addGuide } from "../../ui/guide.js";
import { closeIcon } from "../../ui/icons.js";
import { adoptStyles } from "../../ui/styles.js";
import { openExample } from "./index.js";
import { type Example, examples, type Run } from "./list.js";

const styles = css`
  #example {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto auto;
    align-items: center;
    padding-block: 0.4rem;
  }
  #example .choices {
    display: flex;
    flex-wrap: wrap;
    gap: 0.3rem;
    margin-inline: 0.75rem 0.25rem;
  }
  #example .choices > .button {
    min-width: 2.75rem;
  }
  #example [aria-pressed="true"] {
    border-color: var(--rcam-evaluated);
    background: var(--rcam-evaluated);
    color: var(--rcam-surface);
  }
  @media (--phone) {
    #example {
      align-items: start;
    }
    #example .choices {
      grid-area: 2 / 1 / auto / -1;
      margin: 0;
    }
    #example .choices > .button {
      margin-top: 0.3rem;
    }
  }
`;

function outcome({ gives }: Run): unknown {
  if (gives === "no end") return "This run never ends.";
  return gives === "stuck" ? "It has no result." : html`It gives <code>${gives}</code>`;
}

function note(page: Page, { title, runs }: Example, shown: Run): unknown {
  const half = (run: Run) =>
    html`<button class="button small" aria-pressed=${run === shown}
      @click=${() => run === shown || openExample(page, run)}>${run.label}</button>`;
  const leave = (work: () => unknown) => () => {
    work();
    page.machine.shadowRoot?.querySelector<HTMLElement>(".step.forward")?.focus();
  };
  const [draft] = savedDrafts();
  const back = html`<button class="button small quiet" @click=${leave(() => draft && page.open(draft))}
    >Back to my draft</button>`;
  return html`
    <p aria-live="polite"><strong>${title}.</strong> ${shown.watch} <span class="muted">${outcome(shown)}</span></p>
    <div class="choices">${runs.length > 1 ? runs.map(half) : nothing} ${draft ? back : nothing}</div>
    <button class="button quiet" aria-label="Hide the note"
      @click=${leave(() => page.session.setExtra("example", null))}>${closeIcon}</button>`;
}

export function install(page: Page): void {
  const { session } = page;
  const host = addGuide("example", "Example");
  let shown: Run | undefined;

  function update(): void {
    const id = session.extras.example;
    const example = examples.find(({ runs }) => runs.some((run) => run.id === id));
    const run = example?.runs.find((each) => each.id === id);
    const intact =
      run?.source === session.source && sameOptions(run.options ?? {}, session.options);
    if (id !== undefined && !intact) {
      // The note's claims are about this very program.
      session.setExtra("example", null);
      return;
    }
    host.hidden = !run;
    if (example && run && run !== shown) render(note(page, example, run), host);
    shown = run;
  }

  adoptStyles(styles);
  session.subscribe(update);
  update();
}
