import type { LinkState } from "../links/index.js";
import { optionNames } from "../links/state.js";

/** The element's attributes that a link to embed.html may carry, under the same names. */
const linkedAttributes = ["theme", "controls", "show", "autoplay", "fragments", "predict"];

/** A bare attribute is on whatever its value, but nobody means that by `autoplay=0`. */
export const meansOff = (value: string | null): boolean => /^(0|false|no|off)$/.test(value ?? "");

/** The attributes of the element that shows a link. Null stands for an absent one. */
export function attributesOf(link: LinkState): [name: string, value: string | null][] {
  const { source, options, step, extras = {} } = link;
  const extra = (name: string): string | null => {
    const value = extras[name] ?? null;
    return (name === "autoplay" || name === "predict") && meansOff(value) ? null : value;
  };
  return [
    ["source", source],
    ...optionNames.map((name): [string, string | null] => [
      name,
      options[name]?.toString() ?? null,
    ]),
    ["step", String(step)],
    ...linkedAttributes.map((name): [string, string | null] => [name, extra(name)]),
  ];
}

export function showLink(machine: Element, link: LinkState): void {
  for (const [name, value] of attributesOf(link)) {
    if (value === null) machine.removeAttribute(name);
    else machine.setAttribute(name, value);
  }
}
