// The element's optional parts.
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { ApiError, MarkedTerm } from "../../wasm/api/index.js";
import { writeFragment } from "../links/fragment.js";
import { icon } from "./icons.js";
import type { Player } from "./player.js";
import { markedTerm } from "./term.js";

/** The full page sits beside rcam.js. Without a classic script to tell, it is taken to sit here. */
const scriptAddress = (document.currentScript as HTMLScriptElement | null)?.src;

export function errorText({ line, column, message }: ApiError): string {
  return line === undefined ? message : `Line ${line}, column ${column}: ${message}`;
}

export function smallEditor(source: string, edited: (source: string) => void): TemplateResult {
  const input = (event: InputEvent): void => {
    const field = event.target as HTMLTextAreaElement;
    const at = field.selectionStart;
    if (event.inputType === "insertText" && event.data === "\\") {
      field.setRangeText("λ", at - 1, at, "end");
    }
    edited(field.value);
  };
  return html`<textarea part="editor" aria-label="Program" rows=${Math.min(source.split("\n").length, 8)}
    spellcheck="false" autocapitalize="off" autocomplete="off" .value=${live(source)} @input=${input}></textarea>`;
}

/** `long` gives it a second line. */
export function termPart(player: Player, term: MarkedTerm, long: boolean): TemplateResult {
  const point = (event: Event): void => {
    const id = (event.target as HTMLElement).dataset.termCell;
    player.point(id ? Number(id) : null);
  };
  return html`
    <div class="term ${long ? "long" : ""}" part="term" role="group" tabindex="0"
      aria-label="The term this state stands for" @pointerover=${point} @pointerleave=${() => player.point(null)}
    >${markedTerm(term, player.snapshot.pointed)}</div>`;
}

function pageAddress(page: string | null): string {
  const here = document.baseURI;
  const [address, base] = page ? [page, here] : ["index.html", scriptAddress || here];
  if (!URL.canParse(address, base)) return "";
  const url = new URL(address, base);
  url.hash = "";
  // The attribute may come from a link, so it must not be able to name a script.
  return /^(https?|file):$/.test(url.protocol) ? url.href : "";
}

/** The fragment is written only when the link is about to be used: packing a long text is slow. */
export function openLink(player: Player, page: string | null): TemplateResult {
  const address = (): string => {
    const { source = "", options = {} } = player.snapshot.program ?? {};
    return pageAddress(page) + writeFragment({ source, options, step: player.step });
  };
  const short = (player.snapshot.program?.source.length ?? 0) < 4000;
  const refresh = (event: Event): void => {
    (event.currentTarget as HTMLAnchorElement).href = address();
  };
  return html`<a class="button open" part="link" target="_blank" rel="noopener"
    aria-label="Open in the full page" title="Open in the full page"
    href=${live(short ? address() : pageAddress(page))} @pointerdown=${refresh} @focus=${refresh} @click=${refresh}
  >${icon("open")}</a>`;
}
