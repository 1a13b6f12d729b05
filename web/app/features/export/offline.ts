import { type LinkState, writeFragment } from "../../../links/index.js";
import { ownText, startName } from "./saved-copy.js";

const head = new RegExp(`(<meta charset[^>]*>)(?:<meta name="${startName}"[^>]*>)?`, "i");

async function fetchPage(signal: AbortSignal): Promise<string> {
  const response = await fetch("offline.html", { signal }).catch(() => null);
  const text = response?.ok ? await response.text() : "";
  signal.throwIfAborted();
  // Some hosts answer for a missing file with another page.
  if (text.includes('<script type="module">') && head.test(text)) return text;
  throw new Error(
    response
      ? "This site does not have offline.html, which the copy is made from."
      : "offline.html could not be downloaded. Check the connection and try again.",
  );
}

/** The whole page in one file that opens at `state`. Its script, and so its policy, is unchanged. */
export async function offlineFile(state: LinkState, signal: AbortSignal): Promise<File> {
  const page = ownText ?? (await fetchPage(signal));
  // A fragment has every quote and bracket escaped already.
  const link = writeFragment(state).replaceAll("&", "&amp;");
  const start = `<meta name="${startName}" content="${link}">`;
  const text = page.replace(head, (_, charset) => charset + start);
  return new File([text], "rcam-offline.html", { type: "text/html" });
}
