import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { fromRoot } from "../../scripts/bundle/paths.js";
import { contentSecurityPolicy, serveSite } from "../../scripts/site-command/server.js";
import { run, startServer, temporaryFolder } from "./helpers.js";

const command = fromRoot("build/package/rcam-site.js");

test("copy writes the whole site and keeps the folder's other files", async () => {
  const folder = await temporaryFolder();
  await writeFile(join(folder, "mine.txt"), "kept");
  await run(folder, command, "copy", ".");
  const site = await readdir(fromRoot("build/site"), { recursive: true });
  expect((await readdir(folder, { recursive: true })).sort()).toEqual([...site, "mine.txt"].sort());
});

test("the page comes with the policy that the docs give", async () => {
  const response = await fetch(await startServer(command, "serve", "--port", "0"));
  expect(response.headers.get("Content-Security-Policy")).toBe(
    contentSecurityPolicy(new URL(response.url).origin),
  );
  expect(await readFile(fromRoot("docs/hosting.md"), "utf8")).toContain(
    contentSecurityPolicy("https://example.org"),
  );
});

test.each([
  [["--port", "http"], "the port must be a number"],
  [["--port", "65536"], "the port must be a number"],
  [["copy"], "Usage:"],
  [["publish"], "Usage:"],
  [["--colour"], "--colour"],
])("%j is refused with the cause", async (args, cause) => {
  const refusal = { code: 1, stderr: expect.stringContaining(cause) };
  await expect(run(fromRoot(), command, ...args)).rejects.toMatchObject(refusal);
});

test("a port that is in use is reported", async () => {
  const { port } = new URL(await startServer(command, "--port", "0"));
  await expect(run(fromRoot(), command, "--port", port)).rejects.toThrow(`port ${port} is in use`);
});

test("the server gives the site's files and nothing else", async () => {
  const parent = await temporaryFolder();
  const folder = join(parent, "site");
  await mkdir(join(folder, "a deck"), { recursive: true });
  await writeFile(join(folder, "a deck/index.html"), "deck");
  await writeFile(join(parent, "outside.txt"), "not part of the site");
  const site = await serveSite({ folder, port: 0, base: "/sub/" });
  onTestFinished(site.close);

  const deck = await fetch(`${site.url}a%20deck`);
  expect([deck.url, await deck.text()]).toEqual([`${site.url}a%20deck/`, "deck"]);
  for (const path of ["absent.js", "..%2Foutside.txt", "%", "%00", "../a%20deck/"]) {
    expect((await fetch(new URL(path, site.url))).status, path).toBe(404);
  }
  expect((await fetch(site.url, { method: "POST" })).status).toBe(405);
});
