import { css, html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { MarkedTerm, Range, State } from "../../wasm/api/index.js";
import { sharedCells, sharingWords } from "../scene/sharing.js";

const holds = (range: Range | undefined, at: number): boolean =>
  range !== undefined && range.from <= at && at < range.to;

/** A stretch of the text with an element round it. */
interface Frame extends Range {
  wrap(inside: unknown): TemplateResult;
}

type Chip = NonNullable<MarkedTerm["chips"]>[number];

/** A chip belongs to the view of one step, so it is closed at the next. */
const opened = new WeakSet<Chip>();

/** A value that is shown as data. Tab stops at one chip of each value. */
function chipFrame(chip: Chip, index: number, chips: Chip[]): Frame {
  const toggle = (event: Event): void => {
    if (event instanceof KeyboardEvent && event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    event.stopPropagation();
    if (!opened.delete(chip)) opened.add(chip);
    (event.currentTarget as Element).setAttribute("aria-expanded", `${opened.has(chip)}`);
  };
  const isFirst = chips.findIndex(({ opens }) => opens === chip.opens) === index;
  return {
    ...chip,
    wrap: (inside) =>
      html`<span class="chip" role="button" tabindex=${isFirst ? 0 : -1} data-opens=${chip.opens}
        aria-expanded=${live(opened.has(chip))} @click=${toggle} @keydown=${toggle}>${inside}</span>`,
  };
}

/** From the left, and outer ones first. */
function framesOf(term: MarkedTerm): Frame[] {
  const each = (ranges: Range[], wrap: Frame["wrap"]): Frame[] =>
    ranges.map((range) => ({ ...range, wrap }));
  const shared = sharedCells(term);
  return [
    ...shared.flatMap(({ name, ranges }) =>
      each(
        ranges,
        (inside) =>
          html`<span class="shared" data-name=${shared.length > 1 ? name : nothing}>${inside}</span>`,
      ),
    ),
    ...each(term.redex ? [term.redex] : [], (inside) => html`<mark>${inside}</mark>`),
    ...each(term.twins ?? [], (inside) => html`<span class="twin">${inside}</span>`),
    ...(term.chips ?? []).map(chipFrame),
  ].sort((a, b) => a.from - b.from || b.to - a.to);
}

/**
 * The read-back with its redex, function and argument marked. Each piece has `data-term-cell`, the
 * id of the innermost cell that it stands for; the pieces of the cell `pointed` are marked too.
 */
export function markedTerm(
  term: MarkedTerm,
  pointed: number | null,
  state?: State,
): TemplateResult {
  const edges = new Set([0, term.text.length]);
  const frames = framesOf(term);
  for (const range of [...frames, term.function, term.argument, ...term.cells]) {
    if (range) edges.add(range.from).add(range.to);
  }
  const cuts = [...edges].sort((a, b) => a - b);
  const pieces = (from: number, to: number): TemplateResult[] =>
    cuts.flatMap((at, index) => {
      if (at < from || at >= to) return [];
      const cells = term.cells.filter((cell) => holds(cell, at));
      const classes = [
        holds(term.function, at) ? "function" : "",
        holds(term.argument, at) ? "argument" : "",
        cells.some((cell) => cell.id === pointed) ? "pointed" : "",
      ];
      const text = term.text.slice(at, cuts[index + 1]);
      return html`<span class=${classes.join(" ").trim()} data-term-cell=${cells.at(-1)?.id ?? ""}>${text}</span>`;
    });
  // Frames are subterms, so they nest, and only a few deep.
  const framed = (from: number, to: number, inner: Frame[]): unknown[] => {
    const parts: unknown[] = [];
    let at = from;
    for (const [index, frame] of inner.entries()) {
      if (frame.from < at || frame.to > to) continue;
      parts.push(
        pieces(at, frame.from),
        frame.wrap(framed(frame.from, frame.to, inner.slice(index + 1))),
      );
      at = frame.to;
    }
    return [...parts, pieces(at, to)];
  };
  return html`<code class="marked-term ${state?.status === "stuck" ? "stuck" : ""}">${framed(0, term.text.length, frames)}</code>`;
}

/** By need, the line under the term. It keeps its room when it has nothing to say. */
export const sharingLine = (term: MarkedTerm | undefined, { strategy }: State): unknown =>
  strategy === "need" ? html`<p class="sharing">${term && sharingWords(term)}</p>` : nothing;

/** The function is underlined and the argument dotted, so colour is never the only sign. */
export const termStyles = css`
  .marked-term {
    font-family: var(--mono);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .marked-term .shared {
    padding: 0.14em 0.1em;
    border: 1px dashed var(--rcam-muted);
    border-radius: 0.3em;
  }
  .marked-term [data-name]::after {
    content: attr(data-name);
    margin-left: 0.2em;
    color: var(--rcam-muted);
    font-size: 0.68em;
    vertical-align: sub;
    line-height: 1;
  }
  .marked-term .chip {
    padding: 0 0.2em;
    border-radius: 0.35em;
    background: var(--rcam-evaluated-fill);
    box-shadow: inset 0 0 0 1px var(--highlight);
    cursor: pointer;
  }
  .chip[aria-expanded="true"]::after {
    content: " = " attr(data-opens);
    color: var(--rcam-evaluated);
  }
  .sharing {
    flex: none;
    height: 1.5em;
    margin: 0;
    padding: 0 1.15em;
    overflow: hidden;
    color: var(--rcam-muted);
    font-size: 0.9em;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .marked-term :is(mark, .twin) {
    padding: 0.12em 0.15em;
    border-radius: 0.25em;
    background: var(--rcam-redex-fill);
    color: inherit;
    -webkit-box-decoration-break: clone;
    box-decoration-break: clone;
  }
  .marked-term.stuck :is(mark, .twin) {
    background: var(--rcam-active-fill);
    box-shadow: inset 0 0 0 1.5px var(--rcam-error);
  }
  .marked-term .function,
  .marked-term .argument {
    font-weight: 700;
    text-decoration-line: underline;
    text-underline-offset: 0.3em;
    text-decoration-skip-ink: none;
  }
  .marked-term .function {
    color: var(--rcam-function);
    text-decoration-thickness: 0.07em;
  }
  .marked-term .argument {
    color: var(--rcam-argument);
    text-decoration-style: dotted;
    text-decoration-thickness: 0.1em;
  }
  .marked-term .pointed {
    background: var(--highlight);
  }
`;
