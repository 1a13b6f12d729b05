import { html, type TemplateResult } from "lit";
import type { ViewReply } from "../../wasm/api/index.js";
import { type Phrase, type Sentence, sentence } from "../scene/sentence.js";
import { counted, grouped, ruleNames } from "../scene/words.js";
import type { Activity } from "./player.js";

export function phrases(parts: Phrase[]): unknown[] {
  return parts.map((part) =>
    typeof part === "string" ? part : html`<b class="name ${part.ink}">${part.name}</b>`,
  );
}

function progress({ state }: ViewReply, activity: Activity): Sentence | null {
  if (activity.kind !== "running" && activity.kind !== "seeking") return null;
  const doing =
    activity.kind === "seeking"
      ? `Going to step ${grouped(activity.target)}`
      : `Running ${activity.direction > 0 ? "forward" : "back"}`;
  const beta = counted(state.counts.m1 + state.counts.m2, "β-step");
  const what = [`${doing}: at step ${grouped(state.step)}, after ${beta}.`];
  return { tag: "…", ink: "muted", what, aside: ["Press Stop or Esc to stay here."] };
}

/** The sentence on the next step. A screen reader hears it after each step, but not during a run. */
export function narration(view: ViewReply, activity: Activity): TemplateResult {
  const busy = progress(view, activity);
  const { tag, ink, what, aside } = busy ?? sentence(view);
  const { step, last, status } = view.state;
  const arrived = `Step ${grouped(step)}${last ? `, after ${ruleNames[last]}` : ""}.`;
  return html`
    <div class="sentence" part="sentence" role="status" aria-busy=${busy !== null}>
      <span class="unseen">${arrived}</span>
      <span class="lead">${status === "running" && !busy ? "Next" : "Now"}</span>
      <span class="tag ${ink}">${tag}</span>
      <p><span class="what">${phrases(what)}</span> <span class="aside">${phrases(aside)}</span></p>
    </div>`;
}
