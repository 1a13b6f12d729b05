import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fromRoot } from "../../scripts/bundle/paths.js";
import { PAPER_EXAMPLE, run, temporaryFolder } from "./helpers.js";

/** Installs the native build. `runConsumer` builds a program against it, and gives its output. */
async function install() {
  const folder = await temporaryFolder();
  const prefix = join(folder, "prefix");
  await run(folder, "cmake", "--install", fromRoot("build/native"), "--prefix", prefix);
  const source = fromRoot("tests/package/consumer");
  await run(folder, "cmake", "-GNinja", "-S", source, "-B", "out", `-DCMAKE_PREFIX_PATH=${prefix}`);
  async function runConsumer(name) {
    await run(folder, "cmake", "--build", "out", "--target", name);
    return run(folder, join(folder, "out", name));
  }
  return { folder, prefix, runConsumer };
}

test("cmake --install gives the program, and a library that find_package finds", async () => {
  const { folder, prefix, runConsumer } = await install();
  const program = join(prefix, "bin/rcam");
  expect(await run(folder, program, "--result", "-e", PAPER_EXAMPLE)).toContain("λy. y");
  expect(JSON.parse(await runConsumer("consumer")).value).toBe("λy. y");
});

test("the installed headers are the released ones and those that they include", async () => {
  const folder = join((await install()).prefix, "include/rcam");
  const includesIn = (file, pattern) =>
    [...readFileSync(file, "utf8").matchAll(pattern)].map(([, path]) => path);
  const needed = new Set(
    ["e065a4e", "e7d8821"].flatMap((release) =>
      includesIn(fromRoot(`tests/package/consumer/released/${release}.cpp`), /<(.*\.hpp)>/g),
    ),
  );
  for (const header of needed) {
    for (const path of includesIn(join(folder, header), /^#include "(.*)"/gm)) needed.add(path);
  }
  const headers = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".hpp"));
  expect(headers.sort()).toEqual([...needed].sort());
});

test("every released header can be included by its old path, and has its old names", async () => {
  const { runConsumer } = await install();
  expect(await runConsumer("e065a4e")).toBe("1 1 ⟨z₁,z₂⟩:⟨⟩:⟨⟩ λy. y 1\n");
  expect(await runConsumer("e065a4e_names")).toBe("sea sea m1 m2 m2; 2 0; ends\n");
  expect(await runConsumer("e7d8821")).toBe("[1,true]\n");
  // What the same program printed when it was built against that release.
  const released = fromRoot("tests/package/consumer/released/e7d8821_names.txt");
  expect(await runConsumer("e7d8821_names")).toBe(readFileSync(released, "utf8"));
});
