import { createHash } from "node:crypto";
import { extname } from "node:path";
import { mediaTypeOf } from "../site-command/media-types.js";
import { noticesFor } from "./notices.js";
import type { Output } from "./vite.js";

/** Folds a built page, with its one script, its styles and its icons, into one HTML text. */
export function singleFile(output: Output): string {
  const files = new Map(
    output.map((file) => [
      `./${file.fileName}`,
      Buffer.from(file.type === "chunk" ? file.code : file.source),
    ]),
  );
  const contentOf = (url: string): Buffer => {
    const content = files.get(url);
    if (!content) throw new Error(`offline.html cannot hold ${url}: it is not part of the bundle.`);
    return content;
  };

  const scriptHashes: string[] = [];
  const inline = (tag: string): string => {
    const url = /\b(?:src|href)="(\.\/[^"]+)"/.exec(tag)?.[1];
    if (!url) return tag;
    const content = contentOf(url);
    if (tag.startsWith("<script")) {
      const code = escapeScript(content.toString());
      scriptHashes.push(`'sha256-${createHash("sha256").update(code).digest("base64")}'`);
      return `<script type="module">${code}</script>`;
    }
    if (extname(url) === ".css") return `<style>${content}</style>`;
    return tag.replace(url, `data:${mediaTypeOf(url)};base64,${content.toString("base64")}`);
  };

  const page = contentOf("./index.html")
    .toString()
    .replace(/<script\b[^>]*><\/script>|<(?:link|img)\b[^>]*>/g, inline);
  const charset = /<meta charset[^>]*>/i;
  if (!charset.test(page)) throw new Error("index.html must declare its charset.");
  const policy = `<meta http-equiv="Content-Security-Policy" content="${policyFor(scriptHashes)}">`;
  const notices = noticesFor(output).replace(/--!?>/g, "- ->");
  return `${page.replace(charset, `$&\n${policy}`)}<!--\n${notices}-->\n`;
}

/** Inside a script element these sequences would end it, or keep its end from being seen. */
function escapeScript(code: string): string {
  return code.replace(/<(?=\/script|!--)/gi, "\\x3C");
}

function policyFor(scriptHashes: string[]): string {
  return [
    "default-src 'none'",
    `script-src ${scriptHashes.join(" ")} 'wasm-unsafe-eval'`,
    "style-src 'unsafe-inline'",
    "img-src data: blob:",
    "font-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}
