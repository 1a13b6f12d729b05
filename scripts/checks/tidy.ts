// Runs clang-tidy on the .cpp files among its arguments. Nearly all of its time goes on library
// headers, so the files of a folder are checked together, as one translation unit.
import { execFile } from "node:child_process";
import { mkdir, writeFile } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { dirname, resolve } from "node:path";
import { fromRoot } from "../bundle/paths.js";

const UNITS = fromRoot("build/tidy");
const COMPILER_FLAGS = [
  "-std=c++20",
  "-Wall",
  "-Wextra",
  "-ferror-limit=0",
  `-I${UNITS}`,
  `-I${fromRoot("core")}`,
  `-I${fromRoot("tests/core")}`,
  '-DRCAM_VERSION="0"',
  '-DRCAM_SOURCE_DIR="."',
];
/** clang-tidy refuses to run with no check at all. */
const ONLY_COMPILE = "--checks=-*,misc-unused-alias-decls";
/** These include headers that exist only once the library is installed. */
const RELEASED = "consumer/released/";

/** The build compiles each of these folders as one file, so its names are known not to clash. */
const isBuiltByFolder = (file: string): boolean =>
  ["core/", "tests/core/"].some((folder) => file.startsWith(fromRoot(folder)));

let unitCount = 0;

async function tidy(files: string[], ...options: string[]) {
  const unit = `${UNITS}/unit-${unitCount++}.cpp`;
  await writeFile(unit, files.map((file) => `#include "${file}"\n`).join(""));
  const args = ["--quiet", ...options, unit, "--", ...COMPILER_FLAGS];
  return new Promise<{ passed: boolean; report: string }>((done) => {
    execFile("clang-tidy", args, { maxBuffer: 2 ** 28 }, (error, report) =>
      done({ passed: !error, report: report || (error?.message ?? "") }),
    );
  });
}

/** Two files may use the same private name. Those that then fail to compile get a unit apart. */
async function compatibleGroups(files: string[]): Promise<string[][]> {
  if (files.length === 1 || files.every(isBuiltByFolder)) return [files];
  const { passed, report } = await tidy(files, ONLY_COMPILE);
  if (passed) return [files];
  const errors = report.split("\n").filter((line) => line.includes(": error: "));
  const clashing = files.filter((file) => errors.some((line) => line.startsWith(`${file}:`)));
  const others = files.filter((file) => !clashing.includes(file));
  if (clashing.length === 0 || others.length === 0) return files.map((file) => [file]);
  return [...(await compatibleGroups(others)), ...(await compatibleGroups(clashing))];
}

const sources = process.argv
  .slice(2)
  .flatMap((file) => (file.endsWith(".cpp") && !file.includes(RELEASED) ? resolve(file) : []));
const folders = [...new Set(sources.map(dirname))];

async function work(): Promise<void> {
  for (let folder = folders.pop(); folder; folder = folders.pop()) {
    for (const group of await compatibleGroups(
      sources.filter((file) => dirname(file) === folder),
    )) {
      const { passed, report } = await tidy(group);
      if (passed) continue;
      console.log(report);
      process.exitCode = 1;
    }
  }
}

await mkdir(UNITS, { recursive: true });
// The wasm exports are checked as native code, which needs only this much of Emscripten.
await writeFile(`${UNITS}/emscripten.h`, "#define EMSCRIPTEN_KEEPALIVE\n");
await Promise.all(Array.from({ length: availableParallelism() }, work));
