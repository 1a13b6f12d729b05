// What the debugger says.

import { html } from "lit";
import type { CellEvent, OriginReply, Ref } from "../../../../wasm/api/index.js";
import { does, ruleName, ruleOf } from "../../../rules/table.js";
import type { Phrase } from "../../../rules/words/phrases.js";
import { counted, grouped } from "../../../scene/words.js";
import { excerpt } from "../../ui/excerpt.js";
import type { UserBreakpoint } from "./breakpoints.js";
import type { CallsAtStop } from "./calls-at-stop.js";
import type { Misses } from "./misses.js";

export const code = (name = "") => html`<code>${excerpt(name)}</code>`;

export function breakpointWords(breakpoint: UserBreakpoint) {
  if ("definition" in breakpoint) return html`the definition ${code(breakpoint.definition)}`;
  const { site, text, line } = breakpoint;
  const what = { function: "a call of ", branch: "the branch ", call: "" }[site?.kind ?? "call"];
  return html`${what}${code(text)}, line ${grouped(line)}`;
}

const listWords = (breakpoints: UserBreakpoint[]) =>
  breakpoints.map((one, index) => html`${index > 0 ? " and " : ""}${breakpointWords(one)}`);

export function hitWords(hits: UserBreakpoint[], { coming, running }: CallsAtStop) {
  const inside = running ? html`, in ${code(running)}` : "";
  const next = coming ? html` It is about to call ${code(coming)}.` : "";
  return html`<strong>Breakpoint:</strong> stopped at ${listWords(hits)}${inside}.${next}`;
}

/** "never reached", or as much of that as is known. */
export const missText = ({ ended, step }: Misses): string =>
  ended ? "never reached" : `not reached in the first ${counted(step, "step")}`;

export function missWords(missed: UserBreakpoint[], misses: Misses) {
  const named = missed.some((one) => "definition" in one);
  const hint = named
    ? " A function is called only once it has an argument for each parameter."
    : "";
  return html`<strong>${missed.length > 1 ? "Breakpoints" : "Breakpoint"} ${missText(misses)}:</strong> ${listWords(missed)}.${hint}`;
}

const asName = ({ name }: Ref): Phrase => ({ name, ink: "text" });

function happening({ rule, names, value }: CellEvent) {
  const phrases = names.map(asName);
  const words = ruleOf(rule).happened?.(phrases, value ? asName(value) : "") ?? [];
  return words.map((part) => (typeof part === "string" ? part : code(part.name)));
}

/** While `predicting`, it says which step it was and leaves what the step did to be guessed. */
export function originWords({ name, definition, made, changed }: OriginReply, predicting: boolean) {
  const cell = code(name);
  const event = changed ?? made;
  if (!event) {
    const kind = definition ? "a shared definition" : "a cell of the program’s crumbling";
    return html`${cell} is ${kind}. It was there at step 0, and no step had changed it.`;
  }
  const verb = changed ? "last changed" : "made";
  if (predicting) {
    return html`<strong>Step ${grouped(event.step)} ${verb} ${cell}.</strong> Its rule is hidden while you predict.`;
  }
  const into = changed && does(event.rule, "copies") ? " into this cell" : "";
  return html`<strong>Step ${grouped(event.step)} (${ruleName(event.rule)})
      ${verb} ${cell}:</strong> ${happening(event)}${into}.`;
}
