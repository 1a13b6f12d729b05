import { type BuildEnvironmentOptions, build, type InlineConfig, type Rolldown } from "vite";
import { BUNDLER_TARGETS } from "../browsers.js";
import { bytesPlugin, type Delivery } from "./bytes-plugin.js";
import { fromRoot } from "./paths.js";
import { screensPlugin } from "./screens-plugin.js";

export type Output = (Rolldown.OutputChunk | Rolldown.OutputAsset)[];

/** What the builds and the development server have in common. */
export function baseConfig(delivery: Delivery): InlineConfig {
  return {
    root: fromRoot("web/app"),
    base: "./",
    cacheDir: fromRoot("build/vite-cache"),
    plugins: [bytesPlugin(delivery), screensPlugin()],
    server: { host: "127.0.0.1", fs: { allow: [fromRoot()] } },
  };
}

export async function bundle(
  delivery: Delivery,
  options: BuildEnvironmentOptions,
): Promise<Output> {
  const result = await build({
    ...baseConfig(delivery),
    configFile: false,
    logLevel: "warn",
    build: {
      target: BUNDLER_TARGETS,
      modulePreload: { polyfill: false },
      emptyOutDir: false,
      reportCompressedSize: false,
      // The transfer budgets are checked by a test, in gzipped bytes.
      chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
      ...options,
    },
  });
  return [result].flat().flatMap((each) => ("output" in each ? each.output : []));
}
