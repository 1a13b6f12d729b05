import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "vite";
import { expect, test } from "vitest";
import { fromRoot } from "../../scripts/bundle/paths.js";
import { run, temporaryFolder } from "./helpers.js";
import {
  expectPageToBeServed,
  expectPaperExampleToRun,
  projectWith,
  USE_THE_API,
} from "./installed.js";

async function projectWithTarball() {
  const folder = await temporaryFolder();
  // Building again would pull build/ from under the other tests.
  await run(fromRoot(), "npm", "pack", "--ignore-scripts", "--pack-destination", folder);
  return projectWith(join(folder, (await readdir(folder))[0]));
}

test("the packed package runs the paper's example and serves the page", async () => {
  const project = await projectWithTarball();
  await expectPaperExampleToRun(project);
  await expectPageToBeServed(project);

  const installed = join(project, "node_modules/rcam-visualizer");
  const manifest = JSON.parse(await readFile(join(installed, "package.json")));
  const shipped = (await readdir(installed, { recursive: true })).map((file) => `./${file}`);
  const exported = Object.values(manifest.exports).filter((file) => !file.includes("*"));
  expect(shipped).toEqual(expect.arrayContaining([...exported, "./LICENSE"]));
});

test("a TypeScript project gets real types, and can bundle the package", async () => {
  const project = await projectWithTarball();
  const typed = `${USE_THE_API}
    import type * as element from "rcam-visualizer/element";
    export type Exported = keyof typeof element;
    // @ts-expect-error: a seek needs a step.
    export const wrong = async () => (await createMachine()).send({ op: "seek" });`;
  await writeFile(join(project, "main.ts"), typed);
  const tsc = fromRoot("node_modules/.bin/tsc");
  const checking = run(project, tsc, "--strict", "--noEmit", "--module", "nodenext", "main.ts");
  expect(await checking.catch((error) => error.stdout)).toBe("");

  await build({
    root: project,
    configFile: false,
    logLevel: "warn",
    build: { lib: { entry: "main.ts", formats: ["es"], fileName: "bundled" } },
  });
  expect(await run(project, "node", "dist/bundled.js")).toBe("λy. y\n");
});
