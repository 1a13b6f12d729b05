// rcam.js. Its exports are the global `RCAM`, which `id` and `init` make a reveal.js plugin.
import { RcamMachine } from "../element/index.js";
import { followMarp } from "./marp.js";

export { createMachine } from "../../wasm/index.js";
export { id, init } from "./reveal.js";
export { RcamMachine };

// A second copy of the script would pass each key on twice.
if (customElements.get("rcam-machine") === RcamMachine) followMarp();
