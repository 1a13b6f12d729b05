import { readFile } from "node:fs/promises";
import { dirname, parse, resolve } from "node:path";
import type { Plugin } from "vite";
import { packModule } from "./pack-module.js";
import { fromRoot } from "./paths.js";

/** Whether a binary file is downloaded by itself, or is a base64 string inside the script. */
export type Delivery = "fetched" | "inlined";

const QUERY = "?bytes";
// The id of a generated loader ends in .js, or Vite would treat the loader as a font or as wasm.
const [PREFIX, ENDING] = ["\0bytes:", ".js"];

const RUNTIME = JSON.stringify(fromRoot("wasm/bytes.ts"));

/** The source of a module whose default export evaluates the expression `bytes`. */
const loader = (bytes: string): string =>
  `import { download, fromBase64, inflate } from ${RUNTIME}; export default async () => ${bytes};`;

/**
 * Makes `import load from "./file?bytes"` give a function that resolves to the file's bytes.
 *
 * A build compresses the WebAssembly module itself. Many static hosts do not compress binary files,
 * and those that compress scripts do it poorly for the base64 of an uncompressed module.
 */
export function bytesPlugin(delivery: Delivery): Plugin {
  let building = false;
  return {
    name: "rcam:bytes",
    enforce: "pre",
    configResolved({ command }) {
      building = command === "build";
    },
    resolveId(source, importer) {
      if (!importer || !source.endsWith(QUERY)) return null;
      return PREFIX + resolve(dirname(importer), source.slice(0, -QUERY.length)) + ENDING;
    },
    async load(id) {
      if (!id.startsWith(PREFIX)) return null;
      const file = id.slice(PREFIX.length, -ENDING.length);
      const packed = building && file.endsWith(".wasm");
      if (delivery === "fetched" && !packed) {
        return `import url from ${JSON.stringify(`${file}?url&no-inline`)}; ${loader("download(url)")}`;
      }
      const source = packed ? packModule(await readFile(file)) : await readFile(file);
      if (delivery === "fetched") {
        // Every host serves .bin files, while some refuse an ending that they do not know.
        const asset = this.emitFile({ type: "asset", name: `${parse(file).name}.bin`, source });
        return loader(`inflate(await download(import.meta.ROLLUP_FILE_URL_${asset}))`);
      }
      const bytes = `fromBase64("${source.toString("base64")}")`;
      return loader(packed ? `inflate(${bytes})` : bytes);
    },
  };
}
