import type { Feature } from "./context.js";

export const features: Feature[] = [
  () => import("../features/editor/type-over.js"),
  () => import("../features/files/drop.js"),
  () => import("../features/examples/note.js"),
  () => import("../features/linked/index.js"),
  () => import("../features/debug/index.js"),
];
