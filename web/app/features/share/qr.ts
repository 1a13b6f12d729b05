import { html, type TemplateResult } from "lit";
import { encode } from "uqr";

/** What the largest QR code holds, with the least error correction. Links are ASCII. */
export const qrCapacity = 2953;
/** Past this length the squares are too fine for a phone at the back of a room. */
export const qrComfort = 500;

/** Black on white in either theme, as scanners expect. `link` must be within `qrCapacity`. */
export function qrCode(link: string): TemplateResult {
  const { size, data } = encode(link, { ecc: "L", boostEcc: true, border: 4 });
  const squares = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  return html`<svg role="img" aria-label="QR code of the link" viewBox="0 0 ${size} ${size}" shape-rendering="crispEdges">
    <rect width=${size} height=${size} fill="#fff" /><path d=${squares.join("")} fill="#000" />
  </svg>`;
}
