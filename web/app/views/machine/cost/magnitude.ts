// Sizes that may be beyond a JavaScript number.
import type { Magnitude } from "../../../../../wasm/api/index.js";
import { grouped } from "../../../../scene/words.js";

/** A logarithmic scale has no place for 0, so it gets one under 1. */
export const zeroLevel = -0.5;

/** The logarithm to base 10. */
export function level(size: Magnitude | number): number {
  const [mantissa, exponent = 0] = String(size).split("e");
  return Number(mantissa) > 0 ? Math.log10(Number(mantissa)) + Number(exponent) : zeroLevel;
}

const raised = (digits: string | number): string =>
  String(digits).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Number(digit)));

export function sizeText(size: Magnitude | number): string {
  const [mantissa, exponent] = String(size).split("e+");
  if (exponent === undefined) return grouped(Number(mantissa));
  return `≈ ${Number(mantissa).toFixed(2)} × 10${raised(exponent)}`;
}

/** Up to five powers of ten that cover the levels from 0 to `top`. */
export function levelTicks(top: number): number[] {
  const gap = Math.max(Math.ceil(top / 4), 1);
  const powers = Array.from({ length: Math.floor(top / gap) + 1 }, (_, index) => index * gap);
  return gap === 1 ? [zeroLevel, ...powers] : powers;
}

export function levelText(tick: number): string {
  if (tick === zeroLevel) return "0";
  return tick < 4 ? grouped(10 ** tick) : `10${raised(tick)}`;
}
