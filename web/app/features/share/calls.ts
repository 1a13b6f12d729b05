import { readParts } from "../../../element/host/attributes.js";

type Attributes = Record<string, string | null>;

/** Adds what a reader follows a program's calls by, since the element shows that only if asked. */
export function withCalls(chosen: Attributes): Attributes {
  const { show = null, controls = null } = chosen;
  // Naming the link would keep it on a slide with no controls.
  const usual = [...readParts(null).names].filter((name) => name !== "link" || controls !== "none");
  const words = `${show ?? usual.join(" ")} calls captions strip`.split(/[\s,]+/);
  return { ...chosen, show: [...new Set(words)].join(" "), controls: controls ?? "all calls" };
}
