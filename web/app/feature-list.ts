import type { Feature } from "./context.js";

export const features: Feature[] = [
  () => import("./files/drop.js"),
  () => import("./examples/note.js"),
];
