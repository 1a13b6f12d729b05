// Reading what an author wrote in and on the element.
import type { Options } from "../../../wasm/api/index.js";
import { type ChoiceName, optionChoices, readOptions } from "../../links/state.js";
import { type ControlName, controlNames } from "../controls/controls.js";

export const partNames = [
  "editor",
  "term",
  "stage",
  "history",
  "sentence",
  "link",
  "calls",
  "captions",
  "strip",
] as const;
export type PartName = (typeof partNames)[number];

const usualParts: PartName[] = ["term", "stage", "history", "sentence", "link"];

/** These must be named. They take room, and a slide that says `all` was laid out without them. */
const beyondAll: readonly string[] = ["calls", "captions", "strip"];
const usualControls = controlNames.filter((name) => !beyondAll.includes(name));

export interface Choice<Name> {
  names: Set<Name>;
  /** What was wrong with the attribute, if anything. */
  problem: string | null;
}

/** A list of names with spaces or commas between, `all` or `none`. Empty or absent is `usual`. */
function readChoice<Name extends string>(
  attribute: string,
  text: string | null,
  known: readonly Name[],
  usual: readonly Name[],
): Choice<Name> {
  const words = (text ?? "").split(/[\s,]+/).filter(Boolean);
  const unknown = words.find((word) => ![...known, "all", "none"].includes(word));
  if (unknown !== undefined) {
    const problem = `“${unknown}” is not a value of ${attribute}. Use ${known.join(", ")}, all or none.`;
    return { names: new Set(usual), problem };
  }
  const names = known.filter(
    (name) => words.includes(name) || (words.includes("all") && !beyondAll.includes(name)),
  );
  return { names: new Set(words.length > 0 ? names : usual), problem: null };
}

/** In HTML a bare attribute is on whatever its value, but nobody means that by `autoplay="false"`. */
export const meansOff = (value: string | null): boolean => /^(0|false|no|off)$/.test(value ?? "");

export const readParts = (text: string | null): Choice<PartName> =>
  readChoice("show", text, partNames, usualParts);

export const readControls = (text: string | null): Choice<ControlName> =>
  readChoice("controls", text, controlNames, usualControls);

/** What is wrong with a value of `term`, if anything. */
export const termProblem = (text: string | null): string | null =>
  !text || text === "written" || text === "plain"
    ? null
    : `“${text}” is not a value of term. Use written or plain.`;

/**
 * The program in an element's text. An indented line continues the one before, so the HTML's own
 * indentation has to go: that of the least indented line, counting the tag's if text follows it.
 */
export function programIn(text: string, beforeTag: string): string {
  const [first = "", ...rest] = text.split(/\r\n?|\n/);
  const tagIndent = first.trim() ? (/\n([ \t]*)$/.exec(beforeTag)?.[1]?.length ?? 0) : Infinity;
  const indents = rest.filter((line) => line.trim()).map((line) => line.search(/[^ \t]/));
  const common = indents.reduce((least, indent) => Math.min(least, indent), tagIndent);
  return [first, ...rest.map((line) => line.slice(common))].join("\n").trim();
}

/** The options among an element's attributes, and what is wrong with them. */
export function optionsOf(element: Element): { options: Options; problem: string | null } {
  const textOf = (name: string): string | null =>
    element.getAttribute(name) ??
    (name === "memoryLimit" ? element.getAttribute("memory-limit") : null);
  const { options, refused } = readOptions(textOf);
  const [name] = refused;
  if (name === undefined) return { options, problem: null };
  const choices = name in optionChoices ? optionChoices[name as ChoiceName] : null;
  const use = choices
    ? `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`
    : "a whole number";
  return { options, problem: `“${textOf(name)}” is not a value of ${name}. Use ${use}.` };
}
