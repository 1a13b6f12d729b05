// Where links and snippets point, and who can get there.

export interface SiteAddress {
  /** The full page. */
  page: string;
  /** Its folder, with the last slash. */
  site: string;
  /** Who will not be able to open it. */
  warning: string | null;
}

const remedy = "To share it, put the site on a web host and give that address below.";

function warningFor({ protocol, hostname }: URL): string | null {
  if (!/^https?:$/.test(protocol)) {
    return `This page is a file on your computer, so the link works only here, and the snippets only if the rest of the site is in the same folder. ${remedy}`;
  }
  if (/^((.*\.)?localhost|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/.test(hostname)) {
    return `${hostname} is your own computer, so the link and the snippets work only here, while the server runs. ${remedy}`;
  }
  if (
    /^((10\.\d+|192\.168|169\.254|172\.(1[6-9]|2\d|3[01]))\.\d+\.\d+|.*\.local)$/.test(hostname)
  ) {
    return `${hostname} is a local address: only people on this network can open it.`;
  }
  return null;
}

export function addressOf(page: string): SiteAddress {
  const url = new URL(page);
  url.hash = url.search = url.username = url.password = "";
  // A blob: or about: address has no folder.
  const site = url.pathname.startsWith("/") ? new URL(".", url).href : "";
  return { page: url.href, site, warning: warningFor(url) };
}

/** The address of a hosted copy as someone would type it, or null if it is none. */
export function readHostedAddress(typed: string): SiteAddress | null {
  const text = typed.trim();
  try {
    const url = new URL(/^[a-z]+:\/\//i.test(text) ? text : `https://${text}`);
    if (!/^https?:$/.test(url.protocol) || /\s/.test(text)) return null;
    if (!/(\/|\.html)$/.test(url.pathname)) url.pathname += "/";
    return addressOf(url.href);
  } catch {
    return null;
  }
}
