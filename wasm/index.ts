import loadModuleBytes from "../build/wasm/rcam.wasm?bytes";
import type { Machine } from "./api/index.js";
import { Host } from "./host.js";

export type * from "./api/index.js";

let host: Promise<Host> | undefined;

/**
 * A new machine with no program. All machines share one WebAssembly instance.
 * If that cannot start, this rejects with a message fit to show, and a later call tries again.
 */
export async function createMachine(): Promise<Machine> {
  host ??= startHost().catch((error) => {
    host = undefined;
    throw error;
  });
  return (await host).createMachine();
}

async function startHost(): Promise<Host> {
  if (typeof WebAssembly !== "object") {
    throw new Error("RCAM needs WebAssembly, which this browser lacks or has switched off.");
  }
  const bytes = await loadModuleBytes().catch((cause) => {
    throw explained("RCAM could not download its machine. Check the connection and reload.", cause);
  });
  try {
    return new Host(await WebAssembly.compile(bytes));
  } catch (cause) {
    throw explained(
      "RCAM could not start its WebAssembly machine. The browser may be too old, the download " +
        "damaged, or 'wasm-unsafe-eval' missing from the page's Content-Security-Policy.",
      cause,
    );
  }
}

function explained(message: string, cause: unknown): Error {
  return new Error(`${message} (${cause instanceof Error ? cause.message : cause})`, { cause });
}
