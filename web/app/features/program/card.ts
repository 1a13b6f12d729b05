import { css, html, render } from "lit";
import { strategyOf, titleOf } from "../../../links/index.js";
import type { Page } from "../../shell/context.js";
import { enlargeIcon } from "../../ui/icons.js";
import { type MenuGroup, toggleMenu } from "../../ui/menu.js";
import { adoptStyles } from "../../ui/styles.js";
import { fileMenu, optionsMenu, strategyMenu } from "./menus.js";
import { errorLine, noticeLines, noticeStyles } from "./notices.js";

const styles = css`
  #program:has(.editor:focus-within) {
    border-color: var(--rcam-evaluated);
    box-shadow: 0 0 0 1px var(--rcam-evaluated);
  }
  #program .card-head {
    container-type: inline-size;
    flex-wrap: wrap;
    justify-content: space-between;
  }
  @container (width < 26rem) {
    #program h2 {
      position: absolute;
      clip-path: inset(50%);
    }
    #program .card-head > .button {
      min-width: 1.5rem;
      padding: 0 0.2rem;
      font-size: 0.75rem;
    }
  }
  /* A long name is cut sooner than given a row of its own. */
  #program .card-head > .strategy-menu {
    flex: 1 1 5rem;
    max-width: max-content;
    color: var(--rcam-text);
  }
  .strategy-menu > span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .editor {
    display: flex;
    flex: 1 1 auto;
    min-height: 2.1rem;
    font: 1.05rem / 1.45 var(--mono);
  }
  .editor.long {
    font-size: 0.9rem;
  }
  .editor > pre {
    margin: 0;
    padding: 0.15rem 1rem 0.5rem;
    overflow: hidden;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  @media not (pointer: coarse) {
    .type-lambda {
      display: none;
    }
  }
  @media (--phone) {
    .editor.long {
      /* A phone zooms in on a field with smaller type. */
      font-size: 1rem;
    }
    #program .card-head {
      padding-left: 0.6rem;
    }
  }
`;

/** As much of the text as could be in sight before the editor arrives. */
const previewLength = 2000;

const isLong = (source: string): boolean => source.length > 100 || source.split("\n").length > 2;

/** Returns the element for the editor. Until the editor takes it over, it shows the text. */
export function mountProgramCard(page: Page, card: HTMLElement): HTMLElement {
  const { session } = page;
  const editorHost = document.createElement("div");
  const preview = editorHost.appendChild(document.createElement("pre"));
  const notices = document.createElement("div");
  editorHost.className = "editor";
  notices.className = "notices";

  const opening = (groups: (page: Page) => MenuGroup[]) => (event: Event) =>
    toggleMenu(event.currentTarget as HTMLElement, groups(page));
  const menuButton = (label: string, groups: (page: Page) => MenuGroup[]) =>
    html`<button class="button quiet" aria-haspopup="menu" @click=${opening(groups)}>${label}</button>`;
  const showLibrary = () =>
    page.attempt("The library", async () => (await import("./library.js")).showLibrary(page));
  const enlarge = (): void => {
    editorHost.classList.toggle("enlarged");
    update();
  };
  const typeLambda = async () => (await page.editor).replace("λ");

  const update = (): void => {
    const strategy = titleOf(strategyOf(session.options));
    if (!editorHost.shadowRoot) preview.textContent = session.source.slice(0, previewLength);
    const long = editorHost.classList.toggle("long", isLong(session.source));
    const enlarged = editorHost.classList.contains("enlarged");
    // The button that comes and goes is the first, so it moves no other from under a click.
    render(
      html`<div class="card-head">
          <h2 id="program-title" class="caption">Program</h2>
          <button
            class="button quiet"
            aria-label="Enlarge the editor"
            title="Enlarge the editor"
            aria-pressed=${enlarged}
            ?hidden=${!long && !enlarged}
            @click=${enlarge}
          >${enlargeIcon}</button>
          <button class="button quiet type-lambda" aria-label="Type λ" @click=${typeLambda}>λ</button>
          <button class="button quiet" @click=${showLibrary}>Library</button>
          ${menuButton("File", fileMenu)} ${menuButton("Options", optionsMenu)}
          <button class="button quiet strategy-menu" aria-haspopup="menu" aria-label="Strategy: ${strategy}"
            @click=${opening(strategyMenu)}><span>${strategy}</span></button>
        </div>
        ${editorHost}${notices}`,
      card,
    );
    if (!session.settled) return;
    render(
      html`<div role="alert">${errorLine(page)}</div>
        <div role="status">${noticeLines(page)}</div>`,
      notices,
    );
  };

  adoptStyles(styles, noticeStyles);
  session.subscribe((change) => (change === "open" || change === "load") && update());
  update();
  return editorHost;
}
