import { css, html, nothing, render } from "lit";
import { canMove, type Direction } from "../../../playback/player.js";
import type { Page } from "../../shell/context.js";
import { excerpt } from "../../ui/excerpt.js";
import { closeIcon } from "../../ui/icons.js";
import { adoptStyles } from "../../ui/styles.js";
import type { UserBreakpoint } from "./breakpoints.js";
import { debuggerOf } from "./debugger.js";
import { toggleAtCaret } from "./editor-marks.js";
import { breakpointWords, code, missText } from "./words.js";

const styles = css`
  .debug {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 22rem), 1fr));
    gap: 0.75rem 2rem;
    padding: 0.25rem 0.5rem;
  }
  .debug h2,
  .debug p,
  .debug ul {
    margin: 0 0 0.4rem;
    padding: 0;
  }
  .debug .row {
    gap: 0.35rem;
    margin-bottom: 0.4rem;
  }
  .debug li {
    display: flex;
    align-items: center;
    gap: 0.4rem;
    overflow-wrap: anywhere;
  }
  .debug li::before {
    content: "";
    flex: none;
    width: 0.5rem;
    height: 0.5rem;
    border-radius: 50%;
    background: var(--rcam-error);
  }
  .debug .missed::before {
    background: none;
    box-shadow: inset 0 0 0 1.5px var(--rcam-error);
  }
  .debug .definitions {
    max-height: 7rem;
    overflow-y: auto;
  }
  .debug [aria-pressed="true"] {
    border-color: var(--rcam-error);
    background: var(--rcam-active-fill);
    font-weight: 700;
  }
`;

export function mount(page: Page, host: HTMLElement, signal: AbortSignal): void {
  const { player, session } = page;
  const tools = debuggerOf(page);
  const { breakpoints } = tools;
  let inUse: string[] = [];

  const overButton = (direction: Direction, label: string, key: string) => {
    const state = player.snapshot.view?.state;
    return html`<button
      class="button"
      title="${label} (${key})"
      aria-disabled=${!state || !canMove(state, direction)}
      @click=${() => tools.stepOver(direction)}
    >${label}</button>`;
  };
  const definitionButton = (name: string) =>
    html`<button
      class="button small"
      aria-pressed=${breakpoints.list.some((one) => "definition" in one && one.definition === name)}
      @click=${() => breakpoints.toggleDefinition(name)}
    >${code(name)}</button>`;
  const item = (one: UserBreakpoint) => {
    const named = "definition" in one;
    const used = named ? inUse.includes(one.definition) : one.site !== null;
    const misses = breakpoints.missOf(one);
    const remark = used ? misses && missText(misses) : "not in the running term";
    const remove = (): void => {
      breakpoints.remove(one);
      host.querySelector<HTMLElement>(".at-caret")?.focus();
    };
    return html`<li class=${remark ? "missed" : ""}>
      <span>At ${breakpointWords(one)}${remark ? ` (${remark})` : ""}</span>
      <button
        class="button quiet"
        aria-label="Remove the breakpoint at ${named ? excerpt(one.definition) : one.text}"
        @click=${remove}
      >${closeIcon}</button>
    </li>`;
  };
  const atCaret = async () => toggleAtCaret(page, (await page.editor).view, breakpoints);

  const update = (): void => {
    const definitions = html`<div class="row definitions" role="group" aria-label="Break on a definition">
      <span class="muted">On a definition:</span> ${inUse.map(definitionButton)}
    </div>`;
    const functions = player.snapshot.program?.loaded.functions;
    const over = html`<div class="row">
      ${overButton(-1, "Back over a call", "Shift+O")} ${overButton(1, "Step over a call", "O")}
    </div>`;
    render(
      html`<div class="debug">
        <div>
          <h2 class="caption">${functions ? "Cells" : "Calls and cells"}</h2>
          ${functions ? nothing : over}
          <p class="muted">Select a cell in the picture or the term to ask where it came from.</p>
        </div>
        <div>
          <h2 class="caption">Breakpoints</h2>
          <div class="row">
            <button class="button small at-caret" @click=${atCaret}>Set or remove at the caret (F9)</button>
            <span class="muted">Runs and Play stop at them, both ways.</span>
          </div>
          ${inUse.length > 0 ? definitions : nothing}
          <ul aria-label="Breakpoints">${breakpoints.list.map(item)}</ul>
        </div>
      </div>`,
      host,
    );
  };
  const loaded = (): void => {
    const reply = player.send({ op: "definitions" });
    inUse = reply.ok
      ? [...reply.names, ...reply.local].sort(new Intl.Collator("en", { numeric: true }).compare)
      : [];
    update();
  };

  adoptStyles(styles);
  const endings = [
    breakpoints.subscribe(update),
    session.subscribe((change) => (change === "load" ? loaded() : update())),
  ];
  for (const end of endings) signal.addEventListener("abort", end);
  loaded();
}
