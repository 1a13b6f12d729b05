import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { pixelSize } from "../../../export/canvas.js";
import { formats } from "../../../export/formats.js";
import { type Look, pictureSize, shapes } from "../../../export/picture.js";
import { grouped } from "../../../scene/words.js";
import { type Choice, type Choices, orderOf } from "./choices.js";

export type Change = (change: Partial<Choices>) => void;

const offline = {
  label: "Offline page",
  hint: "This whole page in one HTML file, which opens at this program and step with no network.",
};
const offered = { ...formats, offline };

const inputOf = (event: Event) => event.target as HTMLInputElement;

/** One choice among a few, drawn as a row of buttons. */
function segments<Value>(
  name: string,
  options: [Value, string][],
  chosen: Value,
  choose: (value: Value) => void,
): TemplateResult {
  const segment = ([value, label]: [Value, string]) =>
    html`<label>
      <input type="radio" name=${name} .checked=${live(value === chosen)} @change=${() => choose(value)}>
      <span>${label}</span>
    </label>`;
  return html`<div class="segments export-segments" role="radiogroup" aria-label=${name}>${options.map(segment)}</div>`;
}

function row(title: string, ...content: unknown[]): TemplateResult {
  return html`<div class="export-row"><span class="caption">${title}</span><div class="row">${content}</div></div>`;
}

const ticks =
  (choices: Choices, change: Change) =>
  (name: "term" | "caption" | "motion" | "answers", label: string) =>
    html`<label class="export-tick">
      <input type="checkbox" .checked=${live(choices[name])}
        @change=${(event: Event) => change({ [name]: inputOf(event).checked })}>${label}
    </label>`;

function stepsRow(choices: Choices, change: Change): TemplateResult {
  const end = (name: "from" | "to") =>
    html`<label>${name}
      <input class="field" type="number" min="0" value=${choices[name]} aria-label="${name} step"
        @input=${(event: Event) => change({ [name]: inputOf(event).valueAsNumber })}>
    </label>`;
  const options: [boolean, string][] = [
    [false, `This step (${grouped(choices.step)})`],
    [true, "A range"],
  ];
  return row(
    "Steps",
    segments("Steps", options, choices.range, (range) => change({ range })),
    choices.range ? html`<div class="export-ends">${end("from")}${end("to")}</div>` : nothing,
  );
}

function widthField(choices: Choices, widths: number[], change: Change): TemplateResult {
  const chosen = orderOf(choices).pixels;
  const option = (width: number) => {
    const { height } = pixelSize(pictureSize(choices), width);
    return html`<option value=${width} .selected=${live(width === chosen)}>${width} × ${height} pixels</option>`;
  };
  const choose = (event: Event) =>
    change({ pixels: { ...choices.pixels, [choices.format]: Number(inputOf(event).value) } });
  return html`<select class="field" aria-label="Size in pixels" @change=${choose}>
    ${widths.toSorted((a, b) => a - b).map(option)}
  </select>`;
}

function lookRows(choices: Choices, widths: number[] | undefined, change: Change) {
  const tick = ticks(choices, change);
  const themes: [Look["theme"], string][] = [
    ["light", "Light"],
    ["dark", "Dark"],
  ];
  const shapeNames = Object.keys(shapes) as Look["shape"][];
  const shapeOptions = shapeNames.map((name): [Look["shape"], string] => [
    name,
    shapes[name].label,
  ]);
  return [
    row(
      "Size",
      segments("Shape", shapeOptions, choices.shape, (shape) => change({ shape })),
      widths ? widthField(choices, widths, change) : nothing,
    ),
    row(
      "Look",
      segments("Theme", themes, choices.theme, (theme) => change({ theme })),
      tick("term", "Term"),
      tick("caption", "Caption"),
      choices.format === "frames" ? tick("motion", "Motion") : nothing,
    ),
  ];
}

export function formatRow({ format }: Choices, change: Change): TemplateResult {
  const names = Object.keys(offered) as Choice[];
  const options = names.map((name): [Choice, string] => [name, offered[name].label]);
  return html`${segments("Format", options, format, (chosen) => change({ format: chosen }))}
    <p class="export-hint muted">${offered[format].hint}</p>`;
}

/** The rows that the chosen format has a use for. */
export function settingRows(choices: Choices, change: Change): TemplateResult[] {
  const { format } = choices;
  if (format === "offline") return [];
  const look = format === "trace" ? [] : lookRows(choices, formats[format].pixels, change);
  const answers = row("Rules", ticks(choices, change)("answers", "Show the answers"));
  return [stepsRow(choices, change), ...look, ...(choices.predict ? [answers] : [])];
}
