import { join } from "node:path";
import { expect, test } from "vitest";
import { fromRoot } from "../../scripts/bundle/paths.js";
import { PAPER_EXAMPLE, run, temporaryFolder } from "./helpers.js";

test("cmake --install gives the program, and a library that find_package finds", async () => {
  const folder = await temporaryFolder();
  const prefix = join(folder, "prefix");
  await run(folder, "cmake", "--install", fromRoot("build/native"), "--prefix", prefix);
  const program = join(prefix, "bin/rcam");
  expect(await run(folder, program, "--result", "-e", PAPER_EXAMPLE)).toContain("λy. y");

  const source = fromRoot("tests/package/consumer");
  await run(folder, "cmake", "-GNinja", "-S", source, "-B", "out", `-DCMAKE_PREFIX_PATH=${prefix}`);
  await run(folder, "cmake", "--build", "out");
  expect(JSON.parse(await run(folder, join(folder, "out/consumer"))).value).toBe("λy. y");
});
