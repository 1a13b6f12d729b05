import { mkdir, symlink, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fromRoot } from "../../scripts/bundle/paths.js";
import { run, temporaryFolder } from "./helpers.js";

const LIST = `# A comment
here       page        present
absent     page,test   no-such-command
headers    page        no-such/header.hpp
for-tests  test        no-such-command`;

/** Runs shell code on a mock machine, whose PATH holds only the given mock commands. */
async function onMachineWith(commands, code) {
  const folder = await temporaryFolder();
  const bin = join(folder, "bin");
  await mkdir(bin);
  for (const tool of ["env", "xargs", "echo"]) {
    await symlink((await run(folder, "bash", "-c", `type -P ${tool}`)).trim(), join(bin, tool));
  }
  for (const [name, body] of Object.entries({ present: "", ...commands })) {
    await writeFile(join(bin, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
  await writeFile(join(folder, "list.txt"), LIST);
  const script = `set -euo pipefail; source "$0"; PATH=$PWD/bin; ${code}`;
  return run(folder, "bash", "-c", script, fromRoot("scripts/lib/install.sh"));
}

const debian = { "apt-get": 'echo "apt-get $*"', sudo: 'exec "$@"' };

test("only what is missing for the purpose is installed", async () => {
  const output = await onMachineWith(debian, "install_packages list.txt page");
  expect(output).toMatch(/^apt-get install .*recommends absent headers$/m);
  expect(await onMachineWith(debian, "install_packages list.txt lint")).toBe("");
});

test("without apt, the missing packages are named", async () => {
  await expect(onMachineWith({}, "install_packages list.txt page test")).rejects.toMatchObject({
    stderr: expect.stringContaining("absent headers for-tests\n"),
  });
});

const withNode = (version) => ({ node: `echo ${version}`, npm: "" });

test.each(["v20.19.0", "v22.12.0", "v24.0.0"])("Node %s is accepted", async (version) => {
  expect(await onMachineWith(withNode(version), "require_node; echo fine")).toBe("fine\n");
});

test.each(["none", "v18.20.4", "v20.18.3", "v21.7.3", "v22.11.0"])(
  "with Node %s, the version to install is named",
  async (version) => {
    const commands = version === "none" ? {} : withNode(version);
    await expect(onMachineWith(commands, "require_node")).rejects.toMatchObject({
      stderr: expect.stringMatching(`needs Node.js 20.19 .*found: ${version}`),
    });
  },
);
