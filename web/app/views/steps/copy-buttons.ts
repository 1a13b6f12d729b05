// The two buttons that copy the reduction.
import { html, type TemplateResult } from "lit";
import type { StepsRequest } from "../../../../wasm/api/index.js";
import type { Player } from "../../../playback/player.js";
import { grouped } from "../../../scene/words.js";
import { copyWhenMade } from "../../features/export/clipboard.js";
import { type DocumentOptions, mostCopied, writeDocument } from "./document.js";

export class CopyButtons {
  /**
   * True while a copy is being made. The list must not fetch rows meanwhile: the core looks for far
   * rows with one second machine, and the two would keep moving it away from each other.
   */
  busy = false;
  status = "";

  constructor(
    private readonly player: Player,
    private readonly host: HTMLElement,
    private readonly signal: AbortSignal,
    private readonly onChange: () => void,
  ) {}

  buttons(options: DocumentOptions): TemplateResult {
    const button = (label: string, format: "text" | "latex") =>
      html`<button class="button small" @click=${() => this.copy({ ...options, format, fragment: true })}>${label}</button>`;
    return html`${button("Copy as text", "text")} ${button("Copy as LaTeX", "latex")}`;
  }

  private async copy(options: DocumentOptions): Promise<void> {
    if (this.busy) return;
    const { program } = this.player.snapshot;
    const send = (request: StepsRequest) => {
      if (this.signal.aborted || this.player.snapshot.program !== program) {
        throw new Error("The program or the tab changed meanwhile.");
      }
      return this.player.send(request);
    };
    [this.busy, this.status] = [true, "Copying…"];
    this.onChange();
    const making = writeDocument(send, options);
    try {
      await copyWhenMade(
        making.then(({ text }) => text),
        this.host,
      );
      const { whole } = await making;
      this.status = whole ? "Copied." : `Copied the first ${grouped(mostCopied)} steps.`;
    } catch (error) {
      // The clipboard's own message suggests Download, and this tab has no such button.
      const refused = await making.then(Boolean, () => false);
      this.status = `Not copied. ${refused ? "The browser refused the clipboard." : (error as Error).message}`;
    }
    this.busy = false;
    if (!this.signal.aborted) this.onChange();
  }
}
