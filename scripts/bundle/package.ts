import { execFileSync } from "node:child_process";
import { chmod, copyFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { NOTICES_FILE, noticesFor } from "./notices.js";
import { fromRoot } from "./paths.js";
import { bundle } from "./vite.js";

const outDir = fromRoot("build/package");

/** Each module of the package, and the folder whose index.ts it is built from. */
const MODULES = Object.entries({ index: "wasm", element: "web/element" });

/** The wasm is inlined, since no other way works in Node, in browsers and through every bundler. */
export async function buildPackage(): Promise<void> {
  await rm(outDir, { recursive: true, force: true });
  const entry = Object.fromEntries([
    ...MODULES.map(([name, folder]) => [name, fromRoot(folder, "index.ts")]),
    ["rcam-site", fromRoot("scripts/site-command/main.ts")],
  ]);
  const output = await bundle("inlined", {
    outDir,
    copyPublicDir: false,
    minify: false,
    lib: { entry, formats: ["es"] },
    rolldownOptions: { external: [/^node:/, /^lit($|\/)/] },
  });
  await chmod(join(outDir, "rcam-site.js"), 0o755);
  await writeTypes();
  await copyFile(fromRoot("wasm/api.schema.json"), join(outDir, "api.schema.json"));
  await writeFile(join(outDir, NOTICES_FILE), noticesFor(output));
}

async function writeTypes(): Promise<void> {
  const project = fromRoot("web/tsconfig.package.json");
  execFileSync(fromRoot("node_modules/.bin/tsc"), ["-p", project], { stdio: "inherit" });
  for (const [name, folder] of MODULES) {
    await writeFile(join(outDir, `${name}.d.ts`), `export * from "./types/${folder}/index.js";\n`);
  }
}
