// What the two checkers' parsers share: a place in the tokens of a line, and the binary operators.
import { SIGNS } from "./renaming.js";

export class Tokens {
  at = 0;

  constructor(text, pattern) {
    this.matches = [...text.matchAll(pattern)];
  }

  peek = () => this.matches[this.at]?.[0];
  take = () => this.matches[this.at++][0];

  /** The range of the text from token number `first` to the last one taken. */
  rangeFrom(first) {
    const last = this.matches[this.at - 1];
    return { from: this.matches[first].index, to: last.index + last[0].length };
  }

  ranged = (first, node) => ({ ...node, ...this.rangeFrom(first) });

  /** Reads operands, each with `operand`, and the operators between them, which group to the left. */
  operation(operand, level = 0) {
    if (level === SIGNS.length) return operand();
    const first = this.at;
    const tighter = () => this.operation(operand, level + 1);
    let node = tighter();
    while (SIGNS[level].includes(this.peek()))
      node = this.ranged(first, { kind: this.take(), parts: [node, tighter()] });
    return node;
  }
}
