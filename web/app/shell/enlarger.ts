import { html, render } from "lit";
import { enlargeIcon } from "../ui/icons.js";
import type { Page } from "./context.js";

/** The button that gives the open tab the picture's room, which window.css does. */
export function mountEnlarger({ session }: Page, card: HTMLElement): void {
  const host = document.createElement("div");
  const set = (enlarged: boolean): void => {
    document.body.classList.toggle("tab-enlarged", enlarged);
    render(
      html`<button
        class="button quiet enlarge-tab"
        aria-label="Enlarge the tab"
        title=${enlarged ? "Bring the picture back" : "Enlarge the tab"}
        aria-pressed=${enlarged}
        @click=${() => set(!enlarged)}
      >${enlargeIcon}</button>`,
      host,
    );
  };
  // The question is asked under the picture.
  let asked = session.extras.predict;
  session.subscribe(() => {
    const { predict } = session.extras;
    if (predict !== undefined && predict !== asked) set(false);
    asked = predict;
  });
  card.append(host);
  set(false);
}
