import { fromRoot } from "../../scripts/bundle/paths.js";
import { serveSite } from "../../scripts/site-command/server.js";

/** Playwright's workers start after this, and read the address when they load the configuration. */
export default async function serveBuiltSite() {
  const site = await serveSite({ folder: fromRoot("build/site"), port: 0, base: "/course/rcam/" });
  process.env.RCAM_SITE_URL = site.url;
  return site.close;
}
