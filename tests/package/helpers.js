import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { onTestFinished } from "vitest";

export const PAPER_EXAMPLE = "(λx. x (x x)) λy. y";

/** As in a user's shell: without the settings that `npm run` passes to its children. */
const shellEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(command|package|lifecycle|config_local_prefix)|INIT_CWD|NODE_ENV)/.test(name),
  ),
);

/** Resolves to the standard output; rejects, with `stderr` and `code`, if the command fails. */
export async function run(cwd, command, ...args) {
  const options = { cwd, env: shellEnv, maxBuffer: 2 ** 26 };
  return (await promisify(execFile)(command, args, options)).stdout;
}

/** A folder outside the checkout that lasts for this test. */
export async function temporaryFolder() {
  const folder = await mkdtemp(join(tmpdir(), "rcam-"));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return folder;
}

/** Starts a server for this test, and resolves to the address that it prints. */
export async function startServer(command, ...args) {
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "inherit"] });
  const exited = once(child, "exit");
  onTestFinished(() => child.kill() && exited);
  for await (const line of createInterface(child.stdout)) {
    const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(line);
    if (url) return url[0];
  }
  throw new Error(`${command} ended without printing an address.`);
}
