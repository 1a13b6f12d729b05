import { html, type TemplateResult } from "lit";

const noticeMs = 2000;

/** The Clipboard API is missing on plain HTTP, and may be refused anywhere. */
async function copyFrom(field: HTMLInputElement | HTMLTextAreaElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(field.value);
    return true;
  } catch {
    field.focus();
    field.select();
    return document.execCommand("copy");
  }
}

/** Copies the field that has the same parent. */
export function copyButton(label: string, look: "primary" | "small"): TemplateResult {
  const copy = async (event: Event): Promise<void> => {
    const button = event.currentTarget as HTMLElement;
    const field = button.parentElement?.querySelector<HTMLInputElement>("input, textarea");
    if (!field) return;
    const copied = await copyFrom(field);
    button.textContent = copied ? "Copied" : "Press Ctrl+C or ⌘C";
    setTimeout(() => button.replaceChildren(label), noticeMs);
  };
  return html`<button class="button ${look}" aria-live="polite" .textContent=${label} @click=${copy}></button>`;
}
