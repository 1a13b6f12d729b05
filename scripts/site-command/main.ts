#!/usr/bin/env node
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { runSiteCommand } from "./command.js";

// This file is built to build/package/, beside build/site/.
await runSiteCommand(join(dirname(fileURLToPath(import.meta.url)), "../site"));
