// embed.html: one machine that fills its frame and shows what the address says.
import "../../element/index.js";
import { meansOff, readParts } from "../../element/host/attributes.js";
import { fullPageBeside } from "../../element/host/full-page.js";
import type { RcamMachine } from "../../element/index.js";
import { readFragment } from "../../links/index.js";
import { paletteCss, palettes } from "../../scene/palette.js";
import { showLink } from "../../slides/embed-link.js";
import { paperExample } from "../features/examples/paper-example.js";
import { isPageKey } from "../shell/keys.js";
import { handKeyToParent, serveParent } from "./messages.js";

const root = document.documentElement;
const machine = document.querySelector("rcam-machine") as RcamMachine;
const message = document.querySelector("#message") as HTMLElement;
const systemDark = matchMedia("(prefers-color-scheme: dark)");

/** The least room, in pixels, in which the machine reads well as a row and as a column. */
const layouts = [
  { width: 760, height: 400 },
  { width: 360, height: 600 },
];
const editorHeight = 90;
const callsHeight = 70;
const questionHeight = 70;

function fitFrame(): void {
  const parts = readParts(machine.show).names;
  const editor = parts.has("editor") ? editorHeight : 0;
  const calls = parts.has("calls") ? callsHeight : 0;
  const asking = machine.predict !== null && !meansOff(machine.predict);
  const more = editor + calls + (asking ? questionHeight : 0);
  const scales = layouts.map(({ width, height }) =>
    Math.min(1, innerWidth / width, innerHeight / (height + more)),
  );
  const asked = machine.theme === "light" || machine.theme === "dark" ? machine.theme : null;
  const palette = palettes[asked ?? (systemDark.matches ? "dark" : "light")];
  root.style.cssText = `--scale: ${Math.max(...scales) || 1}; ${paletteCss(palette)}`;
}

/** The text that the address gave, which the message is about. */
let linkedSource = "";

function dropMessage(): void {
  message.hidden = true;
  machine.hidden = false;
}

function visit(): void {
  const { source, problems, ...rest } = readFragment(location.hash);
  // The last link's machine must not stay beside this one's error.
  machine.player.unload();
  showLink(machine, { source: source ?? paperExample.source, ...rest });
  linkedSource = machine.source;
  message.textContent = problems.map((problem) => problem.message).join(" ");
  message.hidden = problems.length === 0;
  // A lecturer's lost program must not turn into another that looks intended.
  machine.hidden = source === null && problems.some(({ code }) => code !== "only-settings");
  fitFrame();
}

root.toggleAttribute("data-started");
machine.page = fullPageBeside(location.href);
visit();
serveParent(machine, dropMessage);
machine.player.subscribe(() => machine.source === linkedSource || dropMessage());
addEventListener("hashchange", visit);
addEventListener("resize", fitFrame);
systemDark.addEventListener("change", fitFrame);
addEventListener("keydown", (event) => {
  if (!isPageKey(event)) return;
  const driven = machine.hasAttribute("fragments") && parent !== window;
  if (driven || !machine.handleKey(event)) handKeyToParent(event);
});
