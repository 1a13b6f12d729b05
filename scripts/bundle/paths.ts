import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

// This file runs both where it is and from build/scripts/, so the depth is not fixed.
function findRoot(folder: string): string {
  if (existsSync(join(folder, "CMakePresets.json"))) return folder;
  if (dirname(folder) === folder) throw new Error("The build scripts are outside the checkout.");
  return findRoot(dirname(folder));
}

const root = findRoot(dirname(fileURLToPath(import.meta.url)));

/** The absolute form of a path in the checkout. */
export function fromRoot(...path: string[]): string {
  return join(root, ...path);
}
