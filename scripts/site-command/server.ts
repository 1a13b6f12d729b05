import { once } from "node:events";
import { readFile, stat } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, join } from "node:path";
import { mediaTypeOf } from "./media-types.js";

/**
 * As given in docs/hosting.md. It has no `frame-ancestors`, since any deck may embed the site.
 * In a sandboxed frame WebKit matches nothing to `'self'`, so the site's origin is named as well.
 */
export function contentSecurityPolicy(origin: string): string {
  return [
    "default-src 'self'",
    `script-src 'self' ${origin} 'wasm-unsafe-eval'`,
    `style-src 'self' ${origin} 'unsafe-inline'`,
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

export interface SiteOptions {
  folder: string;
  /** 0 takes any free port. */
  port: number;
  /** The path that the site is served under, with a slash at each end. */
  base?: string;
}

export interface RunningSite {
  url: string;
  close(): Promise<void>;
}

/** Serves a folder on loopback. Rejects if the port cannot be had. */
export async function serveSite({ folder, port, base = "/" }: SiteOptions): Promise<RunningSite> {
  const server = createServer((request, response) => {
    answer(folder, base, request, response).catch(() => refuse(response, 404, "Not found"));
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}

async function answer(
  folder: string,
  base: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (request.method !== "GET" && request.method !== "HEAD") {
    return refuse(response.setHeader("Allow", "GET, HEAD"), 405, "Method not allowed");
  }
  const path = decodeURIComponent(request.url?.split("?")[0] ?? "");
  if (!`${path}/`.startsWith(base) || path.split(/[/\\]/).includes("..")) {
    return refuse(response, 404, "Not found");
  }

  let file = join(folder, path.slice(base.length));
  if ((await stat(file)).isDirectory()) {
    if (!path.endsWith("/")) {
      // The site's relative paths need the slash.
      response.writeHead(302, { Location: `./${encodeURIComponent(basename(path))}/` }).end();
      return;
    }
    file = join(file, "index.html");
  }
  const content = await readFile(file);
  // offline.html has its script inline, and carries a policy of its own that allows just that one.
  if (basename(file) !== "offline.html") {
    const host = request.headers.host?.startsWith("localhost:") ? "localhost" : "127.0.0.1";
    const origin = `http://${host}:${request.socket.localPort}`;
    response.setHeader("Content-Security-Policy", contentSecurityPolicy(origin));
  }
  response.writeHead(200, {
    "Content-Type": mediaTypeOf(file),
    "Content-Length": content.length,
    "Cache-Control": "no-cache",
    "X-Content-Type-Options": "nosniff",
  });
  response.end(content);
}

function refuse(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { "Content-Type": "text/plain" }).end(`${text}\n`);
}
