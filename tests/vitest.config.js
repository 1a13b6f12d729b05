import { defineConfig } from "vitest/config";
import { bytesPlugin } from "../scripts/bundle/bytes-plugin.js";
import { fromRoot } from "../scripts/bundle/paths.js";

const testsIn = (folder) => [`tests/${folder}/**/*.test.{js,ts}`];

export default defineConfig({
  root: fromRoot(),
  cacheDir: fromRoot("build/vitest-cache"),
  plugins: [bytesPlugin("inlined")],
  test: {
    projects: [
      // These replace no module, so they share the compiled wasm module and the compiled schema.
      { extends: true, test: { name: "api", include: testsIn("api"), isolate: false } },
      { extends: true, test: { name: "others", include: testsIn("{web,package}") } },
    ],
    exclude: process.env.RCAM_ALL_TESTS ? [] : ["**/*.extra.*"],
    // These only catch a hang: no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
