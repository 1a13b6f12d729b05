import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { BuildEnvironmentOptions } from "vite";
import { BANNER, NOTICES_FILE, noticesFor } from "./notices.js";
import { fromRoot } from "./paths.js";
import { singleFile } from "./single-file.js";
import { buildLecture, writeQuartoExtension, writeSiteMarker } from "./slides.js";
import { bundle, type Output } from "./vite.js";

const outDir = fromRoot("build/site");
const page = fromRoot("web/app/index.html");
const embed = fromRoot("web/app/embed.html");
const script = fromRoot("web/slides/index.ts");

/** One script and one style sheet, with every lazy chunk and asset inside. */
const unsplit: BuildEnvironmentOptions = {
  outDir,
  copyPublicDir: false,
  cssCodeSplit: false,
  modulePreload: false,
  assetsInlineLimit: Number.POSITIVE_INFINITY,
};

export async function buildSite(): Promise<void> {
  await rm(outDir, { recursive: true, force: true });
  await mkdir(outDir, { recursive: true });
  const output = [
    ...(await buildPage()),
    ...(await buildEmbed()),
    ...(await buildScript()),
    ...(await buildLecture(outDir)),
  ];
  await buildOffline();
  await writeSiteMarker(outDir);
  await writeQuartoExtension(outDir);
  await writeFile(join(outDir, NOTICES_FILE), noticesFor(output));
}

function buildPage(): Promise<Output> {
  return bundle("fetched", { outDir, rolldownOptions: { input: page } });
}

/**
 * A sandboxed iframe has no origin, so modules and fetches would need CORS headers, which a plain
 * static host does not send. A classic script with everything inside needs none.
 */
async function buildEmbed(): Promise<Output> {
  const output = await bundle("inlined", {
    ...unsplit,
    rolldownOptions: {
      input: embed,
      output: { format: "iife" },
      transform: { define: { "import.meta": "{}" } },
    },
  });
  const file = join(outDir, "embed.html");
  const html = await readFile(file, "utf8");
  await writeFile(file, html.replaceAll(' type="module"', " defer").replaceAll(" crossorigin", ""));
  return output;
}

function buildScript(): Promise<Output> {
  return bundle("inlined", {
    ...unsplit,
    lib: { entry: script, formats: ["iife"], name: "RCAM", fileName: () => "rcam.js" },
    // The byte-order mark keeps the script UTF-8 in a page that has another encoding.
    rolldownOptions: { output: { postBanner: `\uFEFF${BANNER}` } },
  });
}

async function buildOffline(): Promise<void> {
  const output = await bundle("inlined", {
    ...unsplit,
    write: false,
    rolldownOptions: { input: page, output: { codeSplitting: false } },
  });
  await writeFile(join(outDir, "offline.html"), singleFile(output));
}
