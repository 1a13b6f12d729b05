import { css, html, render } from "lit";
import { type Draft, withRestored } from "../../../links/drafts.js";
import { savedDrafts, storeDrafts } from "../../session/drafts.js";
import type { Page } from "../../shell/context.js";
import { openDialog } from "../../ui/dialog.js";
import { excerpt } from "../../ui/excerpt.js";
import { adoptStyles } from "../../ui/styles.js";

const styles = css`
  .draft {
    display: flex;
    align-items: center;
    gap: 0.5rem;
    padding: 0.5rem 0;
    border-top: 1px solid var(--rcam-sunken);
  }
  .draft > div {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .draft del {
    font-family: var(--mono);
  }
  .draft > .quiet {
    min-width: 4rem;
  }
  .draft small {
    display: block;
  }
`;

const dates = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

export function showDrafts(page: Page): void {
  adoptStyles(styles);
  const dialog = openDialog("Drafts");
  // A deleted draft keeps its row, so that nothing moves under the pointer.
  const drafts = savedDrafts();
  const deleted = new Set<Draft>();

  const open = (draft: Draft): void => {
    dialog.close();
    page.open(draft);
  };
  const deleteOrUndo = (draft: Draft, { detail }: MouseEvent): void => {
    if (!deleted.has(draft)) {
      storeDrafts(savedDrafts().filter(({ source }) => source !== draft.source));
      deleted.add(draft);
    } else if (detail < 2) {
      // The second half of a double click on Delete is no Undo.
      storeDrafts(withRestored(savedDrafts(), draft));
      deleted.delete(draft);
    }
    show();
  };

  function row(draft: Draft): unknown {
    const isDeleted = deleted.has(draft);
    const text = excerpt(draft.source, 90);
    return html`<div class="draft">
      <div>
        ${isDeleted ? html`<del class="muted">${text}</del>` : html`<code>${text}</code>`}
        <small class="muted" role="status">${isDeleted ? "Deleted" : dates.format(Math.min(draft.saved, Date.now()))}</small>
      </div>
      <button class="button small" ?hidden=${isDeleted} @click=${() => open(draft)}>Open</button>
      <button class="button quiet" @click=${(event: MouseEvent) => deleteOrUndo(draft, event)}
      >${isDeleted ? "Undo" : "Delete"}</button>
    </div>`;
  }

  function show(): void {
    const lead =
      drafts.length > 0
        ? "The programs that you last edited, as this browser keeps them."
        : "There are none. What you type is kept here, if this browser lets the page store it.";
    render(html`<p class="muted">${lead}</p>${drafts.map(row)}`, dialog.body);
  }
  show();
}
