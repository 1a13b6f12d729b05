// The lower half of Share: the choices, a live preview, and the snippets for each tool.
import { html, nothing, render } from "lit";
import { openClicks } from "../../../element/host/stops.js";
import type { LinkState } from "../../../links/index.js";
import { counted } from "../../../scene/words.js";
import { showLink } from "../../../slides/embed-link.js";
import { mountTabs } from "../../ui/tabs.js";
import { withCalls } from "./calls.js";
import { copyButton } from "./copy.js";
import { type Snippet, type Tool, tools } from "./snippets.js";

/** Each menu's first choice is the usual one. Null leaves the attribute out. */
const menus: [attribute: string, label: string, choices: Record<string, string | null>][] = [
  ["fragments", "A click is", { "One step": "step", "One β-step": "beta", "Not used": null }],
  ["controls", "Controls", { All: null, "Back and Forward": "step", None: "none" }],
  [
    "show",
    "Show",
    {
      "Term, stage and sentence": null,
      "Editor too": "all",
      "Stage and sentence": "stage history sentence",
      "Stage only": "stage history",
    },
  ],
  ["theme", "Theme", { "The reader’s": null, Light: "light", Dark: "dark" }],
  ["predict", "Predict", { Off: null, "The next rule": "next", "The step before": "back" }],
];

function snippetField({ where, text }: Snippet): unknown {
  const rows = Math.min(text.split("\n").length + 1, 7);
  return html`<div class="share-snippet">
    <span class="muted">${where}</span>${copyButton("Copy", "small")}
    <textarea class="field" readonly spellcheck="false" aria-label=${where} rows=${rows} .value=${text}></textarea>
  </div>`;
}

/** Returns the way to say where the site is, which draws it. */
export function mountEmbedding(
  host: HTMLElement,
  state: LinkState,
  fullPage: string,
  functions: boolean,
): (site: string) => void {
  const preview = document.createElement("rcam-machine");
  const tabs = document.createElement("div");
  const asked = state.extras?.predict;
  const predict = asked === undefined ? null : asked === "back" ? asked : "next";
  // A deck has its own colours, which seldom follow the system's.
  const chosen: Record<"page" | "deck", Record<string, string | null>> = {
    page: { predict },
    deck: { fragments: "step", controls: "none", theme: "light", predict },
  };
  let current: { tool: Tool; panel: HTMLElement } | undefined;
  let site: string | undefined;

  const choices = () => chosen[current?.tool.deck ? "deck" : "page"];

  function link(): LinkState {
    const wanted = { ...state.extras, ...choices() };
    const extras = Object.entries(functions ? withCalls(wanted) : wanted);
    const given = extras.filter((entry): entry is [string, string] => entry[1] !== null);
    return { ...state, extras: Object.fromEntries(given) };
  }

  async function refresh(): Promise<void> {
    showLink(preview, link());
    preview.clicks = 0;
    await preview.ready;
    draw();
  }

  function menu([attribute, label, options]: (typeof menus)[number]): unknown {
    if (attribute === "fragments" && !current?.tool.deck) return nothing;
    const choose = (event: Event): void => {
      choices()[attribute] = options[(event.target as HTMLSelectElement).value] ?? null;
      void refresh();
    };
    const now = choices()[attribute] ?? null;
    return html`<label><span class="muted">${label}</span><select class="field" @change=${choose}>
      ${Object.entries(options).map(([name, value]) => html`<option .selected=${value === now}>${name}</option>`)}
    </select></label>`;
  }

  function clicker(clicks: number): unknown {
    if (!preview.hasAttribute("fragments")) return nothing;
    const button = (by: number, label: string): unknown => {
      const click = (): void => {
        preview.clicks = Math.max(0, Math.min(preview.clicks + by, clicks));
        draw();
      };
      return html`<button class="button small" @click=${click}>${label}</button>`;
    };
    const told =
      clicks === 0
        ? "No clicks: they start at the step on show, and no step follows it."
        : `${preview.clicks} of ${counted(clicks, "click")}${clicks === openClicks ? ", the most that a slide takes unasked" : ""}`;
    return html`<p class="row share-row">${button(-1, "Click back")}${button(1, "Click")}
      <span class="muted" role="status">${told}</span></p>`;
  }

  function draw(): void {
    if (!current || site === undefined) return;
    const { tool, panel } = current;
    const clicks = Math.max(preview.stops.length - 1, 0);
    const [before, file, after] = tool.see ?? [];
    const see = html`<p>${before} <a href="${site}${file}" target="_blank">${file}</a> ${after}</p>`;
    render(
      html`<div class="share-menus">${menus.map(menu)}</div>
        <div class="share-columns">
          <div>${file ? see : nothing}${tool.snippets({ site, link: link(), clicks }).map(snippetField)}</div>
          <div><span class="muted">Preview</span><div class="share-preview">${preview}</div>${clicker(clicks)}</div>
        </div>`,
      panel,
    );
  }

  preview.page = fullPage;
  render(html`<h3 class="caption">In a page or on a slide</h3>${tabs}`, host);
  const tabOf = (tool: Tool) => ({
    label: tool.name,
    show(panel: HTMLElement): void {
      current = { tool, panel };
      void refresh();
      draw();
    },
  });
  mountTabs(tabs, "Where to embed", tools.map(tabOf));
  return (address) => {
    site = address;
    draw();
  };
}
