import { execFileSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import { fromRoot } from "../../scripts/bundle/paths.js";

// The workers inherit it, and so need not look again.
process.env.RCAM_CHROMIUM ||= `${execFileSync(fromRoot("scripts/lib/find-chromium"))}`.trim();

export default defineConfig({
  testMatch: "**/*.spec.js",
  testIgnore: process.env.RCAM_ALL_TESTS ? [] : ["**/*.extra.*"],
  outputDir: "../../build/browser-results",
  globalSetup: "./serve-site.js",
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  workers: Math.min(availableParallelism(), 8),
  reporter: "list",
  // These only catch a hang: no test measures speed. A failure waits that long, so few are collected.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  maxFailures: 10,
  use: {
    actionTimeout: 60_000,
    // A sub-path, so open pages by relative address: "./", "./#t=x", "embed.html".
    baseURL: process.env.RCAM_SITE_URL,
    launchOptions: {
      executablePath: process.env.RCAM_CHROMIUM,
      // The shell alone hints its glyphs, which would make pictures differ from a user's.
      args: ["--disable-gpu", "--font-render-hinting=none"],
    },
    screenshot: "only-on-failure",
  },
});
