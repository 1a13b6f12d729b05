import { html, type TemplateResult } from "lit";
import type { ViewReply } from "../../../wasm/api/index.js";
import type { Activity } from "../../playback/player.js";
import type { Motion } from "../../playback/playhead.js";
import { betaSteps } from "../../rules/table.js";
import type { Phrase } from "../../rules/words/phrases.js";
import { type Sentence, sentence } from "../../rules/words/sentence.js";
import { counted, grouped } from "../../scene/words.js";

/** Subscripts are drawn closer together, as they are on the stage. */
const tightened = (name: string): unknown[] =>
  name
    .split(/([₀-₉]+)/)
    .map((piece, index) =>
      index % 2 === 0 ? piece : html`<span class="subscript">${piece}</span>`,
    );

export function phrases(parts: Phrase[]): unknown[] {
  return parts.map((part) =>
    typeof part === "string" ? part : html`<b class="name ${part.ink}">${tightened(part.name)}</b>`,
  );
}

function progress({ state }: ViewReply, activity: Activity): Sentence | null {
  if (activity.kind !== "running" && activity.kind !== "seeking") return null;
  const doing =
    activity.kind === "seeking"
      ? `Going to step ${grouped(activity.target)}`
      : `Running ${activity.direction > 0 ? "forward" : "back"}`;
  const beta = counted(betaSteps(state.counts), "β-step");
  const what = [`${doing}: at step ${grouped(state.step)}, after ${beta}.`];
  return { tag: "…", ink: "muted", what, aside: ["Press Stop or Esc to stay here."] };
}

/**
 * The sentence on the step that the picture is taking, or at rest on the next. Given the `previous`
 * state, that is the step back to it.
 */
export function narration(
  view: ViewReply,
  activity: Activity,
  motion: Motion | null,
  previous: ViewReply | null,
): TemplateResult {
  const busy = progress(view, activity);
  const undoing = motion ? motion.direction < 0 : previous !== null;
  const { tag, ink, what, aside } = busy ?? sentence(motion?.before ?? previous ?? view, undoing);
  const atRest = undoing ? "Back" : view.state.status === "running" ? "Next" : "Now";
  const lead = busy ? "Now" : motion ? (undoing ? "Undo" : "Now") : atRest;
  return html`
    <div class="sentence" part="sentence" aria-busy=${busy !== null}>
      <span class="lead">${lead}</span>
      <span class="tag ${ink}">${tag}</span>
      <p><span class="what">${phrases(what)}</span> <span class="aside">${phrases(aside)}</span></p>
    </div>`;
}
