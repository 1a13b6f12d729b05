import { readFileSync } from "node:fs";
import { fromRoot } from "../scripts/bundle/paths.js";

export interface Program {
  name: string;
  source: string;
  steps: number;
  betas: number;
  /** The Church boolean that it ends in. */
  value: boolean;
}

function program(name: string, steps: number, betas: number, value: boolean): Program {
  const source = readFileSync(fromRoot(`bench/programs/${name}.lam`), "utf8").trim();
  return { name, source, steps, betas, value };
}

export const ackermann = program("ackermann", 6_982_380, 4_188_197, false);

export const programs = [
  program("parity", 3_670_060, 2_097_172, true),
  program("factorial", 1_086_060, 660_910, true),
  ackermann,
  program("fibonacci", 2_920_152, 1_501_521, true),
  program("sort", 1_881_767, 1_019_797, false),
];

/** The identity, applied `depth` times. It starts with two active cells for each. */
export const nested = (depth: number): string =>
  `${"(\\x.x)(".repeat(depth)}\\y.y${")".repeat(depth)}`;

/** Definitions that each use the one before. */
export function chained(count: number): string {
  const name = (index: number): string => `d${String(index).padStart(5, "0")}`;
  const lines = Array.from({ length: count }, (_, i) => `${name(i + 1)} = \\x. ${name(i)} (x x)`);
  return [`${name(0)} = \\x. x`, ...lines, `${name(count)} ${name(0)}`].join("\n");
}
