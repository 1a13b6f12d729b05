// The paper's properties 4 to 7 and 9, or their like in another strategy, as the core finds them in the present state.

import { css, html, nothing, render, type TemplateResult } from "lit";
import type { Check, InvariantsReply } from "../../../../wasm/api/index.js";
import { isLazy, isPapers } from "../../../rules/description.js";
import { bounds } from "../../../rules/words/bounds.js";
import { counted, grouped } from "../../../scene/words.js";
import { panelStyles, refusal } from "../../panels/parts.js";
import { updateAtRest } from "../../panels/update-at-rest.js";
import type { Page } from "../../shell/context.js";
import { adoptStyles } from "../../ui/styles.js";

const budget = 2000;

const styles = css`
  .invariants li {
    display: grid;
    grid-template-columns: 8.5rem minmax(0, 1fr) minmax(0, 1fr);
    gap: 0.15rem 1.25rem;
    padding: 0.5rem 0;
    border-top: var(--edge);
  }
  .invariants code {
    display: block;
  }
  @container (width < 44rem) {
    .invariants li {
      grid-template-columns: minmax(0, 1fr);
    }
    .invariants code {
      font-size: 0.8rem;
    }
  }
`;

interface Finding {
  title: string;
  claim: string;
  checks: Pick<Check, "holds" | "culprit">[];
  /** Whether the check reads no cells, so that the budget never cuts it short. */
  exact?: true;
  numbers: string | TemplateResult;
}

const boundsSums = (reply: InvariantsReply): TemplateResult =>
  html`${bounds(reply)
    .toReversed()
    .map(({ of, field, left, right, here }) => {
      const [value, bound] = [reply.bounds[of], reply.bounds[field]];
      const numbers = `${grouped(value)} ${value <= bound ? "≤" : ">"} ${here} = ${grouped(bound)}`;
      return html`<code>${left} ≤ ${right}</code> <code class="ink-muted">${numbers}</code> `;
    })}`;

type Claims = Record<"scopes" | "values" | "contexts" | "bounds", string>;

const papersClaims: Claims = {
  scopes:
    "Each variable names a cell on its right or the parameter of an enclosing λ, unless it is free in the program.",
  values:
    "Every evaluated cell holds a λ. If the program has them, it may hold a boolean, a number, a free variable or a term that waits on one.",
  contexts:
    "The cells to the left of an active cell read back to an evaluation context. So the cursor reaches redexes in call-by-value order.",
  bounds:
    "Searching costs little. Here p counts the β-steps, len counts cells, L is the len of the longest body and |t| the size of the program.",
};

function claimsFor({ state }: InvariantsReply): Claims {
  if (isPapers(state)) return papersClaims;
  const lazy = isLazy(state);
  const ifStrong = (words: string): string => (state.reduce === "strong" ? ` ${words}` : "");
  return {
    scopes:
      state.strategy === "need"
        ? "Each variable names another cell of the row or the parameter of an enclosing λ, unless it is free in the program."
        : papersClaims.scopes,
    values: `Every cell of the store${lazy ? " that is not suspended" : ""} holds a value, or a term that waits on a free variable.${ifStrong("One that is marked ↓ is in normal form.")}`,
    contexts: `${
      lazy
        ? "Each active cell is what its left neighbour needs, so no argument is reduced before it is used."
        : "Inside each body, the cursor reaches redexes in call-by-value order."
    }${ifStrong("A marked cell is its neighbour’s first part that is not yet normal.")}`,
    bounds: lazy
      ? "A cell crosses the cursor at most once. Here len counts cells, and # the steps of a rule."
      : "A cell crosses the cursor at most once. Here p counts the β-steps, len counts cells, and L is the len of the longest body.",
  };
}

/** The sums count the steps of each rule, which would give away the rule of the last step. */
const hiddenSums = html`<p class="panel-note">Hidden while you predict backward.</p>`;

function findings(reply: InvariantsReply, secret: boolean): Finding[] {
  const { names, scopes, values, bodies, contexts } = reply;
  const claims = claimsFor(reply);
  return [
    {
      title: "Well-named and well-scoped",
      claim: `No two cells have one name. ${claims.scopes}`,
      checks: [names, scopes],
      numbers: `Checked ${counted(names.checked, "cell")} and ${counted(scopes.checked, "variable")}.`,
    },
    {
      title: "Values",
      claim: claims.values,
      checks: [values],
      numbers: `Checked ${counted(values.checked, isPapers(reply.state) ? "evaluated cell" : "stored cell")}.`,
    },
    {
      title: "Bodies",
      claim:
        "Every body is one of the program’s own, with variables renamed. So no step copies more than the program.",
      checks: [bodies],
      numbers: `Compared ${counted(bodies.checked, "λ")} of the row with the initial crumble.`,
    },
    {
      title: "Contexts",
      claim: claims.contexts,
      checks: [contexts],
      numbers: `Checked ${counted(contexts.checked, "active cell")}.`,
    },
    {
      title: "Bounds",
      claim: claims.bounds,
      checks: [reply.bounds],
      exact: true,
      numbers: secret ? hiddenSums : boundsSums(reply),
    },
  ];
}

function row({ title, claim, checks, exact, numbers }: Finding, complete: boolean): TemplateResult {
  const failed = checks.find((check) => !check.holds);
  const verdict = failed ? "✗ Fails" : complete || exact ? "✓ Holds" : "✓ Holds where checked";
  return html`<li>
    <b class=${failed ? "ink-error" : "ink-redex"}>${verdict}</b>
    <div><h3>${title}</h3><p class="panel-note">${claim}</p></div>
    <div>
      ${failed?.culprit ? html`<p class="ink-error">It fails at the cell ${failed.culprit}.</p>` : nothing}
      ${numbers}
    </div>
  </li>`;
}

function report(reply: InvariantsReply, secret: boolean): TemplateResult {
  const { step, lengths } = reply.state;
  // A lent cell is on both sides.
  const cells = counted(
    reply.complete ? reply.names.checked : lengths.active + lengths.evaluated,
    "cell",
  );
  const extent = reply.complete
    ? `The whole row of ${cells} was looked at.`
    : `The check was bounded. The row has ${cells}; on each side of the cursor only the nearest ${grouped(budget)} were looked at, counting those inside bodies.`;
  const standing = isPapers(reply.state)
    ? "The paper proves these of every state that the machine can reach."
    : "This strategy is our own design, so these are tested and not proved.";
  return html`<div class="panel-body">
    <p>
      ${standing} They have just been checked
      on step ${grouped(step)}. ${extent}
    </p>
    <ul class="bare-list invariants">${findings(reply, secret).map((finding) => row(finding, reply.complete))}</ul>
  </div>`;
}

export function mount(page: Page, host: HTMLElement, signal: AbortSignal): void {
  adoptStyles(panelStyles, styles);
  updateAtRest(page, host, signal, ({ predicting }) => {
    const reply = page.player.send({ op: "invariants", budget });
    render(reply.ok ? report(reply, predicting === "back") : refusal(reply.error.message), host);
  });
}
