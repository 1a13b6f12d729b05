import { extname } from "node:path";

const MEDIA_TYPES: Record<string, string> = {
  ".css": "text/css;charset=utf-8",
  ".gif": "image/gif",
  ".html": "text/html;charset=utf-8",
  ".ico": "image/x-icon",
  ".js": "text/javascript;charset=utf-8",
  ".json": "application/json",
  ".lam": "text/plain;charset=utf-8",
  ".mjs": "text/javascript;charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain;charset=utf-8",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

export function mediaTypeOf(file: string): string {
  return MEDIA_TYPES[extname(file)] ?? "application/octet-stream";
}
