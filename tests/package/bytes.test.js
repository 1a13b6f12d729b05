import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packModule } from "../../scripts/bundle/pack-module.js";
import { fromRoot } from "../../scripts/bundle/paths.js";
import { inflate } from "../../wasm/bytes.js";

const module = readFileSync(fromRoot("build/wasm/rcam.wasm"));
const packed = new Uint8Array(packModule(module));

test("the loader reads the module as the build compresses it", async () => {
  expect(Buffer.from(await inflate(packed.buffer)).equals(module)).toBe(true);
});

test.each([
  ["cut short", packed.slice(0, packed.length >> 1)],
  ["altered", packed.with(1000, packed[1000] ^ 1)],
  ["a host's sign-in page", new TextEncoder().encode("<!doctype html><title>Sign in</title>")],
])("a download that is %s is refused", async (_, bytes) => {
  await expect(inflate(bytes.buffer)).rejects.toThrow("the file is damaged");
});
