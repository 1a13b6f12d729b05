// rcam-site for scripts/run, which has built the site but not the package.
import { fromRoot } from "../bundle/paths.js";
import { runSiteCommand } from "./command.js";

await runSiteCommand(fromRoot("build/site"));
