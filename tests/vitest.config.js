import { defineConfig } from "vitest/config";
import { bytesPlugin } from "../scripts/bundle/bytes-plugin.js";
import { fromRoot } from "../scripts/bundle/paths.js";

export default defineConfig({
  root: fromRoot(),
  cacheDir: fromRoot("build/vitest-cache"),
  plugins: [bytesPlugin("inlined")],
  test: {
    include: ["tests/{api,web,package}/**/*.test.{js,ts}"],
    exclude: process.env.RCAM_ALL_TESTS ? [] : ["**/*.extra.*"],
    // These only catch a hang: no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
