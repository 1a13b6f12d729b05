// Statistics, and the lines that the benchmark prints.

/** The value that `share` of the others do not exceed. */
export function quantile(values: number[], share: number): number {
  const value = values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
  if (value === undefined) throw new Error("Nothing was measured.");
  return value;
}

export const median = (values: number[]): number => quantile(values, 0.5);

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

function shown(value: number): string {
  const whole = value >= 100 || Number.isInteger(value);
  return whole ? Math.round(value).toLocaleString("en") : value.toPrecision(3);
}

export function heading(text: string): void {
  console.log(`\n${text}`);
}

export function row(name: string, ...cells: (number | string)[]): void {
  const texts = cells.map((cell) => (typeof cell === "number" ? shown(cell) : cell).padStart(12));
  console.log(`  ${name.padEnd(28)}${texts.join("")}`);
}

/** A measured value, and the most that it should be. */
export interface Figure {
  name: string;
  value: number;
  most: number;
  unit: string;
}

export function printFigure({ name, value, most, unit }: Figure): void {
  const [figure, target] = [`${shown(value)}${unit}`, `at most ${most}${unit}`];
  const verdict = value <= most ? "met" : "MISSED";
  console.log(`  ${name.padEnd(58)}${figure.padStart(10)}   ${target.padEnd(16)}${verdict}`);
}
