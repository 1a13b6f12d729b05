// Present mode. It is a style of the page, so it works where full screen is refused.
import { html, nothing, render } from "lit";
import { extent } from "../../../element/controls/timeline.js";
import { icon } from "../../../element/icons.js";
import { canMove, type Direction } from "../../../playback/player.js";
import { grouped } from "../../../scene/words.js";
import type { Page } from "../../shell/context.js";
import { isPageKey } from "../../shell/keys.js";
import { sayNotLoaded, staleNote } from "../../shell/stale.js";
import { adoptStyles } from "../../ui/styles.js";
import { progressOf } from "./progress.js";
import { presentStyles } from "./styles.js";

/** What clickers send, besides the machine's own ← and →. */
const clickerKeys = new Map<string, Direction>([
  ["PageDown", 1],
  ["ArrowDown", 1],
  ["PageUp", -1],
  ["ArrowUp", -1],
]);

function bar({ player, session }: Page, progress: HTMLElement, leave: () => void): unknown {
  const state = player.snapshot.view?.state;
  const stepper = (direction: Direction, way: "back" | "forward") =>
    html`<button class="button quiet" aria-label="Step ${way}" @pointerdown=${keepFocus}
      aria-disabled=${!state || !canMove(state, direction)} @click=${() => player.move(direction)}
    >${icon(way)}</button>`;
  return html`${stepper(-1, "back")}<span>Step ${grouped(player.step)} ${extent(player.snapshot)}</span>${stepper(1, "forward")}
    ${progress}
    ${session.stale ? html`<span class="stale">${staleNote(session)}</span>` : nothing}
    <button class="button quiet leave" @click=${leave}>Exit <kbd>Esc</kbd></button>`;
}

/** A button with the focus would take Space from the machine. */
function keepFocus(event: Event): void {
  event.preventDefault();
}

export function run(page: Page, button: HTMLElement): void {
  const { machine, player } = page;
  if (document.body.classList.contains("presenting")) return;
  page.session.settle();
  if (!player.snapshot.view) {
    sayNotLoaded(page, "present");
    return;
  }
  adoptStyles(presentStyles);
  const { controls, show } = machine;
  const { scrollY } = window;
  const ended = new AbortController();
  const { signal } = ended;
  const host = document.createElement("div");
  const progress = progressOf(page);
  const draw = (): void => void render(bar(page, progress(), leave), host);
  const unsubscribe = player.subscribe(draw);

  function leave(): void {
    ended.abort();
    unsubscribe();
    player.stop();
    host.remove();
    Object.assign(machine, { controls, show });
    document.body.classList.remove("presenting");
    if (document.fullscreenElement) void document.exitFullscreen();
    button.focus({ preventScroll: true });
    scrollTo(0, scrollY);
  }

  function onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "Escape" && document.querySelector("dialog:modal")) return;
    const direction = isPageKey(event) ? clickerKeys.get(event.key) : undefined;
    if (direction) player.move(direction, event.shiftKey ? "reduction" : "transition");
    else if (event.key === "Escape") leave();
    // A clicker's "start the show" button sends F5, which would reload the page.
    else if (event.key !== "F5") return;
    event.preventDefault();
    event.stopPropagation();
  }

  host.id = "present-bar";
  host.tabIndex = -1;
  host.setAttribute("role", "group");
  host.ariaLabel = "Presenting";
  draw();
  machine.after(host);
  machine.controls = "none";
  machine.show = "term stage history sentence calls captions strip";
  document.body.classList.add("presenting");
  host.focus();
  addEventListener("keydown", onKey, { signal, capture: true });
  // In full screen the browser keeps Esc to itself.
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || leave(), {
    signal,
  });
  // An iPhone has no such method, and a frame may lack the permission.
  document.documentElement.requestFullscreen?.().then(
    () => (signal.aborted ? document.exitFullscreen() : undefined),
    () => undefined,
  );
}
