// The Share dialog: the link, its QR code, and the machine for a page or a deck.
import { html, nothing, render } from "lit";
import { type LinkState, writeFragment } from "../../../links/index.js";
import { grouped } from "../../../scene/words.js";
import { store, stored } from "../../session/storage.js";
import type { Page } from "../../shell/context.js";
import { openDialog } from "../../ui/dialog.js";
import { adoptStyles } from "../../ui/styles.js";
import { copyButton } from "./copy.js";
import { mountEmbedding } from "./embedding.js";
import { qrCapacity, qrCode, qrComfort } from "./qr.js";
import { addressOf, readHostedAddress } from "./site-address.js";
import { shareStyles } from "./styles.js";

const hostedKey = "rcam.hosted";

const unloadedWarning = html`<p class="message error">
  The text in the editor does not load, so the link and the snippets will open on its error.
</p>`;

function showToRoom(link: string): void {
  const { body } = openDialog("Scan to open this program");
  body.parentElement?.classList.add("share-room");
  render(qrCode(link), body);
}

function qrPart(link: string): unknown {
  if (link.length > qrCapacity) {
    return html`<p class="share-qr muted">No QR code: the link has ${grouped(link.length)} characters,
      and a code holds ${grouped(qrCapacity)}.</p>`;
  }
  const dense = link.length > qrComfort;
  return html`<button class="share-qr" @click=${() => showToRoom(link)}>
    ${qrCode(link)}<span>Show to the room</span>
    ${dense ? html`<small class="muted">A long link is hard to scan from afar.</small>` : nothing}
  </button>`;
}

export function run(page: Page): void {
  adoptStyles(shareStyles);
  page.player.stop();
  const state: LinkState = page.link();
  const unloaded = page.player.snapshot.error !== null;
  const here = addressOf(location.href);
  const { body } = openDialog("Share", { wide: true });
  const embedHost = document.createElement("section");
  const functions = !unloaded && page.player.snapshot.program?.loaded.functions === true;
  const showEmbedding = mountEmbedding(embedHost, state, here.page, functions);
  const remembered = here.warning ? (stored(hostedKey) ?? "") : "";
  body.classList.add("share");

  function draw(typed: string): void {
    const hosted = typed.trim() ? readHostedAddress(typed) : here;
    const address = hosted ?? here;
    const link = address.page + writeFragment(state);
    const retype = (event: Event): void => {
      const { value } = event.target as HTMLInputElement;
      store(hostedKey, value);
      draw(value);
    };
    const hostField = html`<label class="row share-row">Hosted at
      <input class="field" inputmode="url" placeholder="https://example.org/rcam/"
        spellcheck="false" autocorrect="off" autocapitalize="off"
        .value=${remembered} aria-invalid=${hosted === null} @input=${retype}>
      ${hosted ? nothing : html`<span role="alert">That is not a web address.</span>`}</label>`;
    render(
      html`${unloaded ? unloadedWarning : nothing}
        <section class="share-link">
          <div>
            <h3 class="caption">Link to step ${grouped(state.step)}</h3>
            <div class="row share-row">
              <input class="field" readonly aria-label="Link" .value=${link}
                @focus=${(event: Event) => (event.target as HTMLInputElement).select()}>
              ${copyButton("Copy link", "primary")}
            </div>
            ${
              address.warning
                ? html`<p class="message">${address.warning}</p>`
                : html`<p class="muted">The program is in the link itself. Nothing is uploaded.</p>`
            }
            ${here.warning ? hostField : nothing}
          </div>
          ${qrPart(link)}
        </section>
        ${embedHost}`,
      body,
    );
    showEmbedding(address.site);
  }

  draw(remembered);
  body.querySelector<HTMLElement>(".primary")?.focus();
}
