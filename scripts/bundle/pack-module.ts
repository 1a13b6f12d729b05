import { deflateSync } from "node:zlib";

/** Compresses the WebAssembly module into the format that `inflate` in wasm/bytes.ts reads. */
export const packModule = (module: Uint8Array): Buffer => deflateSync(module, { level: 9 });
