import { cp } from "node:fs/promises";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { type RunningSite, serveSite } from "./server.js";

const USUAL_PORT = 8080;
const USAGE = `Usage: rcam-site [serve] [--port N]   Serve the RCAM site on loopback
       rcam-site copy FOLDER         Copy it to a folder, for any static host

The port is ${USUAL_PORT}, or a free one if that is taken. --port 0 takes any free port.`;

/** Does what the process's arguments ask with the site in `folder`, and sets the exit status. */
export async function runSiteCommand(folder: string): Promise<void> {
  try {
    await obey(folder);
  } catch (error) {
    console.error(`rcam-site: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}

async function obey(folder: string): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { port: { type: "string", short: "p" }, help: { type: "boolean", short: "h" } },
  });
  const [command = "serve", target, ...surplus] = positionals;
  if (values.help) {
    console.log(USAGE);
  } else if (command === "serve" && target === undefined) {
    const site = await listen(folder, values.port);
    console.log(`RCAM is at ${site.url} (Ctrl+C stops it)`);
  } else if (command === "copy" && target && surplus.length === 0 && values.port === undefined) {
    await cp(folder, target, { recursive: true });
    console.log(`Copied the site to ${resolve(target)}`);
  } else {
    throw new Error(`cannot understand "${process.argv.slice(2).join(" ")}"\n\n${USAGE}`);
  }
}

async function listen(folder: string, port: string | undefined): Promise<RunningSite> {
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65_535)) {
    throw new Error(`the port must be a number from 0 to 65535, not "${port}"`);
  }
  try {
    return await serveSite({ folder, port: Number(port ?? USUAL_PORT) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    if (port === undefined) return serveSite({ folder, port: 0 });
    throw new Error(`port ${port} is in use; choose another with --port`);
  }
}
