// Adds a kind of bite to a copy of the core, and reads what the compiler says.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fromRoot } from "../../scripts/bundle/paths.js";
import { run, temporaryFolder } from "./helpers.js";

const FLAGS = ["-std=c++20", "-fsyntax-only", "-Werror=switch", "-I.", '-DRCAM_VERSION="0"'];

test("a new kind of bite fails to compile in just the files that the manual lists", async () => {
  const core = await temporaryFolder();
  cpSync(fromRoot("core"), core, { recursive: true });
  const textOf = (file) => readFileSync(join(core, file), "utf8");
  const header = "machine/bite.hpp";
  writeFileSync(join(core, header), textOf(header).replace(/^ {2}Operation$/m, "Novel, Operation"));

  const includes = readdirSync(core, { recursive: true })
    .filter((file) => /\.[ch]pp$/.test(file) && /\.kind\(\)|BiteKind/.test(textOf(file)))
    .filter((file) => !file.startsWith("released/"))
    .map((file) => `#include "${file}"\n`);
  writeFileSync(join(core, "all.cpp"), includes.join(""));
  const { stderr } = await run(core, "c++", ...FLAGS, "all.cpp").catch((failure) => failure);
  const failing = [...stderr.matchAll(/^(?:\.\/)?(\S+?):\d+:\d+: error: .*Novel/gm)];

  const manual = readFileSync(fromRoot("docs/extending.md"), "utf8");
  const section = /^## A kind of bite$(.*?)^## /ms.exec(manual)[1];
  const listed = [...section.matchAll(/^\| .*/gm)].flatMap(([row]) => [
    ...row.matchAll(/`core\/(.*?)`/g),
  ]);
  const files = (matches) => [...new Set(matches.map(([, file]) => file))].sort();
  expect(files(failing)).toEqual(files(listed));
});
