import type { ViewReply } from "../../wasm/api/index.js";
import { isHurrying, type Program, type Snapshot } from "../playback/player.js";
import { ruleName } from "../rules/table.js";
import { plainText } from "../rules/words/phrases.js";
import { sentence } from "../rules/words/sentence.js";
import { grouped } from "../scene/words.js";
import { spokenCalls } from "./calls/words.js";

/** A held key or a drag is announced once, where it ends. */
const pauseMs = 200;

function arrival(view: ViewReply, from: number, brief: boolean): string {
  const { step, last, next, status } = view.state;
  const undone = step === from - 1 && next;
  const how = undone ? `, ${ruleName(undone)} undone` : last ? `, after ${ruleName(last)}` : "";
  const place = `Step ${grouped(step)}${how}.`;
  if (brief) return place;
  const calls = view.calls ? spokenCalls(view.calls, step) : "";
  const { tag, what } = sentence(view);
  return `${place}${calls} ${status === "running" ? `Next, ${tag}: ` : ""}${plainText(what)}`;
}

/** Tells a screen reader of each step, whichever parts of the element are on show. */
export class Announcer {
  readonly region = document.createElement("div");
  private told: { program: Program | null; step: number; quiz: string | null } | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    this.region.className = "unseen";
    this.region.setAttribute("role", "status");
  }

  /** `quiz` is what predict mode says, in place of words that would give its answer away. */
  follow({ program, view, activity, speed }: Snapshot, quiz: string | null): void {
    const playing = activity.kind === "playing";
    if (!view || isHurrying(activity) || (playing && speed > 1)) {
      clearTimeout(this.timer);
      return;
    }
    const { told } = this;
    const { step } = view.state;
    if (told?.program === program && told.step === step && told.quiz === quiz) return;
    this.told = { program, step, quiz };
    clearTimeout(this.timer);
    // A page of machines opens in silence, and so does each edit of a program.
    if (told?.program !== program) {
      this.region.textContent = "";
      return;
    }
    this.timer = setTimeout(() => {
      this.region.textContent = quiz ?? arrival(view, told.step, playing);
    }, pauseMs);
  }
}
