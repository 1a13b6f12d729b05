// What the page knows about being a single file. It loads with the page, so it stays small.

/** The `<meta>` in which a saved copy keeps the link to its program. */
export const startName = "rcam-start";

/** The fragment that a saved copy opens at, when its address has none. */
export function savedFragment(): string {
  return document.querySelector<HTMLMetaElement>(`meta[name="${startName}"]`)?.content ?? "";
}

function serialized(node: Node): string {
  return node instanceof Element ? node.outerHTML : new XMLSerializer().serializeToString(node);
}

/**
 * The text of this page if it is a single file, taken before the page draws anything. A page on
 * `file://` may not read its own file.
 */
export const ownText: string | null = document.querySelector('script[type="module"]:not([src])')
  ? Array.from(document.childNodes, serialized).join("\n")
  : null;
