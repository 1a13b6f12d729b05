/** Every colour of the product, as `#rrggbb`. Text colours reach 4.5:1 on the fills they meet. */
export const light = {
  page: "#f6f7f9",
  surface: "#ffffff",
  sunken: "#eff1f5",
  border: "#d5d9e2",
  text: "#1b202c",
  muted: "#596276",
  active: "#a63f26",
  activeFill: "#fff3ee",
  evaluated: "#1f56a3",
  evaluatedFill: "#ecf2fe",
  redex: "#0a734f",
  redexFill: "#dff5ea",
  function: "#7436bd",
  argument: "#935600",
  error: "#b3261e",
};

export type Palette = typeof light;
export type Ink = keyof Palette;

export const dark: Palette = {
  page: "#10131a",
  surface: "#181c26",
  sunken: "#232936",
  border: "#384053",
  text: "#e9ecf3",
  muted: "#a3acc0",
  active: "#f59a80",
  activeFill: "#33231f",
  evaluated: "#8ab6f7",
  evaluatedFill: "#1b2841",
  redex: "#55d6a2",
  redexFill: "#15352b",
  function: "#c9a3ff",
  argument: "#f3bd5a",
  error: "#ff958c",
};

export const palettes = { light, dark };
export type Theme = keyof typeof palettes;

/** The colour `amount` of the way from `a` to `b`. */
export function mix(a: string, b: string, amount: number): string {
  if (a === b) return a;
  let mixed = "#";
  for (const at of [1, 3, 5]) {
    const from = Number.parseInt(a.slice(at, at + 2), 16);
    const to = Number.parseInt(b.slice(at, at + 2), 16);
    mixed += Math.round(from + (to - from) * amount)
      .toString(16)
      .padStart(2, "0");
  }
  return mixed;
}

/** The palette as CSS declarations: `activeFill` is `--rcam-active-fill`. */
export function paletteCss(palette: Palette): string {
  return Object.entries(palette)
    .map(([ink, colour]) => `--rcam-${ink.replace(/[A-Z]/g, "-$&").toLowerCase()}: ${colour};`)
    .join("");
}
