import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

function findChromium() {
  const folders = process.env.PATH.split(delimiter);
  // The headless shell is the same engine with no window to build for each test.
  const found = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((file) => existsSync(file));
  if (!found) throw new Error("Put chromium on the PATH, or name it in RCAM_CHROMIUM.");
  return found;
}

export default defineConfig({
  testMatch: "**/*.spec.js",
  testIgnore: process.env.RCAM_ALL_TESTS ? [] : ["**/*.extra.*"],
  outputDir: "../../build/browser-results",
  globalSetup: "./serve-site.js",
  forbidOnly: Boolean(process.env.CI),
  retries: Number(process.env.RCAM_RETRIES ?? 0),
  fullyParallel: true,
  workers: Math.min(availableParallelism(), 8),
  reporter: "list",
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: {
    // A sub-path, so open pages by relative address: "./", "./#t=x", "embed.html".
    baseURL: process.env.RCAM_SITE_URL,
    launchOptions: {
      executablePath: process.env.RCAM_CHROMIUM ?? findChromium(),
      // The shell alone hints its glyphs, which would make pictures differ from a user's.
      args: ["--disable-gpu", "--font-render-hinting=none"],
    },
    screenshot: "only-on-failure",
  },
});
