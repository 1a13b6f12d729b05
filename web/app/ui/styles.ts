import type { CSSResult } from "lit";

/** Adds styles to the whole page, in a way that a strict Content-Security-Policy allows. */
export function adoptStyles(...styles: CSSResult[]): void {
  const sheets = styles.flatMap((style) => style.styleSheet ?? []);
  document.adoptedStyleSheets = [...new Set([...document.adoptedStyleSheets, ...sheets])];
}
