import { readFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { gzipAsync } from "@gfx/zopfli";
import type { Plugin } from "vite";
import { fromRoot } from "./paths.js";

export type Delivery = "fetched" | "inlined";

const QUERY = "?bytes";
// The ending keeps Vite's own plugins from taking the module for the file it is named after.
const [PREFIX, ENDING] = ["\0bytes:", ".js"];

/** Makes `import load from "./file?bytes"` give a function that resolves to the file's bytes. */
export function bytesPlugin(delivery: Delivery): Plugin {
  const runtime = JSON.stringify(fromRoot("wasm/bytes.ts"));
  return {
    name: "rcam:bytes",
    enforce: "pre",
    resolveId(source, importer) {
      if (!importer || !source.endsWith(QUERY)) return null;
      return PREFIX + resolve(dirname(importer), source.slice(0, -QUERY.length)) + ENDING;
    },
    async load(id) {
      if (!id.startsWith(PREFIX)) return null;
      const file = id.slice(PREFIX.length, -ENDING.length);
      if (delivery === "fetched") {
        return `import url from ${JSON.stringify(`${file}?url&no-inline`)};
          import { download } from ${runtime};
          export default () => download(url);`;
      }
      // Zopfli's gzip of the module is 9 kB smaller than zlib's, which rcam.js needs for its budget.
      const gzipped = await gzipAsync(await readFile(file), { numiterations: 1 });
      const packed = Buffer.from(gzipped).toString("base64");
      return `import { unpack } from ${runtime};
        export default () => unpack("${packed}");`;
    },
  };
}
