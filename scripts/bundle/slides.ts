// What the site ships for slides, besides rcam.js.
import { copyFile, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { zipSync } from "fflate";
import { fromRoot } from "./paths.js";
import { bundle, type Output } from "./vite.js";

/** The deck loads ../rcam.js as any other would, and so works from file:// too. */
export async function buildLecture(site: string): Promise<Output> {
  const outDir = join(site, "lecture");
  const output = await bundle("inlined", {
    outDir,
    copyPublicDir: false,
    lib: {
      entry: fromRoot("web/slides/lecture/deck.ts"),
      formats: ["iife"],
      name: "lecture",
      fileName: () => "deck.js",
      cssFileName: "deck",
    },
  });
  await copyFile(fromRoot("web/slides/lecture/index.html"), join(outDir, "index.html"));
  return output;
}

/**
 * rcam.js loads this script to learn whether the full page is beside it
 * (web/element/host/full-page.ts).
 */
export function writeSiteMarker(site: string): Promise<void> {
  const script = `// Tells rcam.js that the full page is in this folder.
document.currentScript.toggleAttribute("data-found");
`;
  return writeFile(join(site, "rcam-site-marker.js"), script);
}

export async function writeQuartoExtension(site: string): Promise<void> {
  const source = (name: string) => readFile(fromRoot("web/slides/quarto", name));
  const files = {
    "_extensions/rcam/_extension.yml": await source("_extension.yml"),
    "_extensions/rcam/plugin.yml": await source("plugin.yml"),
    "_extensions/rcam/rcam.js": await readFile(join(site, "rcam.js")),
  };
  // A fixed date keeps the archive the same from one build to the next.
  await writeFile(join(site, "quarto-rcam.zip"), zipSync(files, { mtime: "2000-01-01T12:00" }));
}
