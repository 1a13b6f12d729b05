import { spawnSync } from "node:child_process";
import { fromRoot } from "../scripts/bundle/paths.js";
import type { Figure } from "./report.js";

/** The two budgets are enforced by tests, which print what they measure whether or not they pass. */
export async function transfer(): Promise<Figure[]> {
  const args = ["run", "--silent", "test:browser", "--", "hosting", "--grep", "transfer"];
  const { stdout, stderr } = spawnSync("npm", args, { cwd: fromRoot(), encoding: "utf8" });
  const lines = [...stdout.matchAll(/^(.+): (\d+) of (\d+) bytes$/gm)];
  if (lines.length !== 2) throw new Error(`The transfer tests did not run.\n${stdout}${stderr}`);
  return lines.map(([, what, size, budget]) => ({
    name: `Transfer, gzipped: ${what}`,
    value: Number(size) / 1000,
    most: Number(budget) / 1000,
    unit: " kB",
  }));
}
