import { css, html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { ApiError, Edit, Notice } from "../../../../wasm/api/index.js";
import type { Program } from "../../../playback/player.js";
import { counted } from "../../../scene/words.js";
import type { Page } from "../../shell/context.js";
import { excerpt } from "../../ui/excerpt.js";

export const noticeStyles = css`
  .notices {
    flex: none;
    max-height: max(6.5rem, 14dvh);
    overflow-y: auto;
    border-radius: 0 0 0.65rem 0.65rem;
    font-size: 0.8rem;
  }
  /* An error may take the editor's room, all but a line. */
  @media (--roomy) {
    .notices {
      max-height: calc(var(--card-height) - 4.1rem);
    }
    /* A short program is shown whole before a second line of notices is. */
    .editor:not(.long) + .notices:has(.notice):not(:has(.error)) {
      flex-shrink: 1000;
      min-height: 1.5rem;
    }
  }
  .notice {
    margin: 0;
    padding: 0.15rem 1rem;
    background: var(--rcam-sunken);
    overflow-wrap: anywhere;
  }
  .notice + .notice {
    padding-top: 0;
  }
  .notice.error {
    background: var(--rcam-active-fill);
    color: var(--rcam-error);
  }
  .notice .place {
    font-weight: 600;
    text-decoration: underline;
  }
  .notice .button,
  .notice select {
    max-width: 100%;
    min-height: 1.5rem;
    margin-left: 0.25rem;
  }
  .notice select {
    padding: 0 0.25rem;
    font-family: var(--mono);
  }
`;

const mostNotices = 12;
const mostTerms = 200;
/** The notices that are about one place in the text. */
const placed: Notice["code"][] = [
  "free-variable",
  "earlier-definition",
  "infix",
  "boolean-comment",
  "skipped-text",
  "suspect-text",
  "suspect-definition",
  "suspect-substitution",
  "bracketed-application",
  "joined-numerals",
  "library-name",
  "waiting-sign",
  "division-comment",
  "minus-comment",
  "implied-product",
  "negative-argument",
  "rounding",
  "suspect-answer",
  "suspect-list",
  "empty-call",
  "hash-name",
  "negative-exponent",
  "missing-dot",
  "lambda-sign",
];

export function errorLine(page: Page): TemplateResult | typeof nothing {
  const { error } = page.player.snapshot;
  if (!error) return nothing;
  if (error.code === "empty")
    return html`<p class="notice">${error.message} ${fix(page, error)}</p>`;
  return html`<p class="notice error">${place(page, error)} ${error.message} ${fix(page, error)}</p>`;
}

export function noticeLines(page: Page): TemplateResult[] {
  const { program } = page.player.snapshot;
  const { names = "auto", booleans } = page.session.options;
  const notices = page.session.running && program ? program.loaded.notices : [];
  const line = (content: unknown) => html`<p class="notice">${content}</p>`;
  const noticeLine = (notice: Notice) => {
    const where = placed.includes(notice.code) ? place(page, notice) : nothing;
    return line(html`${where} ${notice.message} ${fix(page, notice)}`);
  };
  const reading = notices.find(({ code }) => code === "split-names" || code === "ambiguous-names");
  const numbers = notices.find(({ code }) => code === "primitive-numbers");
  const rest = notices.filter(
    (notice) => notice !== reading && notice !== numbers && notice.code !== "several-terms",
  );
  // Only a few lines are in sight, and a misreading matters most.
  const warnings = rest.filter(({ other }) => other);
  const lines = warnings.map(noticeLine);
  const isExplained = ({ code, from }: Notice) =>
    code === "free-variable" && warnings.some(({ from: start, to }) => start <= from && from < to);

  if (names !== "auto") {
    const other = names === "words" ? "letters" : "words";
    const meaning = names === "words" ? "one name" : "x applied to y";
    const buttons = [switchTo(page, other), switchTo(page, "auto")];
    lines.push(line(html`Names are read as ${names}: <code>xy</code> is ${meaning}. ${buttons}`));
  } else if (reading) {
    const other = program?.loaded.names === "words" ? "letters" : "words";
    lines.push(line(html`${reading.message} ${switchTo(page, other)}`));
  }
  if (numbers) {
    const back = numbers.other ? fix(page, numbers) : chooseNumbers(page, "church");
    lines.push(line(html`${numbers.message} ${back}`));
  } else if (page.session.options.numbers === "church" && page.player.snapshot.error) {
    lines.push(line(html`Numbers are Church numerals. ${chooseNumbers(page, "auto")}`));
  }
  if (page.session.running && booleans === "primitive" && !program?.loaded.numbers) {
    lines.push(
      line(html`Booleans are primitive, and not functions. ${chooseChurchBooleans(page)}`),
    );
  }
  if (page.session.running && program && program.loaded.terms.length > 1) {
    lines.push(line(termPicker(page, program)));
  }

  const others = rest.filter((notice) => !notice.other && !isExplained(notice));
  lines.push(...others.slice(0, mostNotices).map(noticeLine));
  if (others.length > mostNotices) {
    lines.push(line(`And ${counted(others.length - mostNotices, "more notice")}.`));
  }
  return lines;
}

function place(page: Page, { line, column, from, to }: ApiError | Notice) {
  if (line === undefined || from === undefined) return nothing;
  const reveal = async () => (await page.editor).reveal({ from, to: to ?? from });
  return html`<button class="place" @click=${reveal}>Line ${line}, column ${column}</button>:`;
}

function fix(page: Page, { other, suggestion, from, to }: ApiError | Notice) {
  if (other) return editButton(page, other.label, other.edits);
  if (suggestion === undefined || from === undefined || to === undefined) return nothing;
  const text = html`<code>${excerpt(suggestion)}</code>`;
  const label = suggestion === "" ? "Remove it" : html`${from === to ? "Insert" : "Use"} ${text}`;
  return editButton(page, label, [{ from, to, insert: suggestion }]);
}

/** The edits are one step of the editor's history. */
function editButton(page: Page, label: unknown, edits: Edit[]) {
  const { source } = page.session;
  const apply = async (): Promise<void> => {
    const editor = await page.editor;
    const [first] = edits;
    if (first && page.session.source === source) {
      const kept = (index: number) =>
        source.slice(edits[index - 1]?.to ?? first.from, edits[index]?.from);
      const text = edits.map(({ insert }, index) => kept(index) + insert).join("");
      editor.replace(text, { from: first.from, to: edits.at(-1)?.to ?? first.to });
    }
    page.session.settle();
  };
  return html`<button class="button small" @click=${apply}>${label}</button>`;
}

function chooseNumbers({ session }: Page, numbers: "auto" | "church") {
  const label = numbers === "auto" ? "Allow arithmetic" : "Use Church numerals";
  return html`<button class="button small" @click=${() => session.setOptions({ numbers })}>${label}</button>`;
}

function chooseChurchBooleans({ session }: Page) {
  const choose = () => session.setOptions({ booleans: "church" });
  return html`<button class="button small" @click=${choose}>Use Church booleans</button>`;
}

function switchTo({ session }: Page, names: "auto" | "words" | "letters") {
  const label = names === "auto" ? "Decide for me" : `Read as ${names}`;
  return html`<button class="button small" @click=${() => session.setOptions({ names })}>${label}</button>`;
}

function termPicker({ session }: Page, { source, loaded: { terms, main } }: Program) {
  const pick = (event: Event): void => {
    const index = Number((event.target as HTMLSelectElement).value);
    // The last term stays the one that runs when more are added.
    session.setOptions({ main: index === terms.length - 1 ? undefined : index });
  };
  const first = Math.max(0, Math.min(main - mostTerms / 2, terms.length - mostTerms));
  const options = terms.slice(first, first + mostTerms).map(({ from, to }, offset) => {
    const index = first + offset;
    const text = excerpt(source.slice(from, to));
    return html`<option value=${index} .selected=${live(index === main)}>${index + 1}: ${text}</option>`;
  });
  return html`There are ${counted(terms.length, "term")}. The machine runs
    <select class="field" aria-label="Term to run" @change=${pick}>${options}</select>`;
}
