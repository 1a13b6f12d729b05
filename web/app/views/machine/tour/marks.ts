// Rings round what a stop talks about. They are styles, so they keep to the picture as it is redrawn.
import type { Stop } from "./stops.js";

/** A highlighter's yellow, which has no other meaning on the stage and shows in both themes. */
const ink = "#f5b400";
const glow = `filter: ${`drop-shadow(0 0 2px ${ink}) `.repeat(3)}`;
const ring = `border-radius: 0.5em; box-shadow: 0 0 0 2px var(--rcam-surface), 0 0 3px 5px ${ink}`;

function markRule(mark: Stop["marks"][number]): string {
  if (mark === "term") return `:is(.term, .read-back) .marked-term { ${ring} }`;
  if (mark === "strategy") return `.strategy-menu { ${ring} }`;
  const group = typeof mark === "number" ? `[data-entry="${mark}"]` : `[data-cell="${mark}"]`;
  return `.stage:not([data-moving]) ${group} > rect:first-of-type { ${glow} }`;
}

export class Marks {
  private readonly sheet = new CSSStyleSheet();

  constructor(private readonly roots: (Document | ShadowRoot)[]) {
    for (const root of roots) root.adoptedStyleSheets = [...root.adoptedStyleSheets, this.sheet];
  }

  /** Null clears them. */
  show(stop: Stop | null): void {
    const rules = stop?.marks.map(markRule) ?? [];
    const button = stop?.task === "predict" ? ".predict .choices" : `.step.${stop?.task}`;
    if (stop?.task) rules.push(`${button} { ${ring} }`);
    this.sheet.replaceSync(rules.join("\n"));
  }

  remove(): void {
    for (const root of this.roots) {
      root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== this.sheet);
    }
  }
}
