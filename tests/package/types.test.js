import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { fromRoot } from "../../scripts/bundle/paths.js";

const linesOf = (command, ...args) =>
  execFileSync(command, args, { cwd: fromRoot(), encoding: "utf8" }).trim().split("\n");

test("every TypeScript file of the source is in a project that scripts/lint checks", () => {
  const checked = ["web", "scripts", "bench"].flatMap((project) =>
    linesOf("node_modules/.bin/tsc", "-p", project, "--listFilesOnly"),
  );
  const sources = linesOf("git", "ls-files", "*.ts", ":!tests");
  expect(sources.filter((file) => !checked.includes(fromRoot(file)))).toEqual([]);
});
