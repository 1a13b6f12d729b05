import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fromRoot } from "./paths.js";
import type { Output } from "./vite.js";

export const NOTICES_FILE = "THIRD-PARTY-NOTICES.txt";

/** For a script that travels without the site around it. */
export const BANNER = `/*! RCAM, MIT licence. For what it bundles, see ${NOTICES_FILE} in the npm package rcam-visualizer. */`;

/** RCAM's licence, then those of the module and the fonts, then of each npm package bundled. */
export function noticesFor(output: Output): string {
  return [
    section("RCAM", fromRoot("LICENSE")),
    ...["emscripten", "nlohmann-json"].map((name) =>
      section(name, fromRoot(`scripts/notices/${name}.txt`)),
    ),
    ...["dejavu-fonts-ttf", ...bundledPackages(output)].map(packageSection),
  ].join("\n");
}

function bundledPackages(output: Output): string[] {
  const modules = output.flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
  const names = modules.flatMap(
    (id) => /\/node_modules\/((?:.*\/node_modules\/)?(?:@[^/]+\/)?[^/]+)\//.exec(id)?.[1] ?? [],
  );
  return [...new Set(names)].sort();
}

function packageSection(name: string): string {
  const folder = fromRoot("node_modules", name);
  const licence = readdirSync(folder).find((file) => /^(licen[cs]e|copying)/i.test(file));
  if (!licence) throw new Error(`${name} is bundled, but has no licence file to ship.`);
  return section(name, join(folder, licence));
}

function section(title: string, file: string): string {
  return `======== ${title} ========\n\n${readFileSync(file, "utf8").trim()}\n`;
}
