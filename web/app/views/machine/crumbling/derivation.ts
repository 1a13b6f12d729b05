// The core's account of crumbling a term, indexed for drawing. It tells at which stage each node of
// the syntax tree gets a name, and at which it becomes a cell.
import type { CrumblingReply, DerivedCell, SyntaxNode } from "../../../../../wasm/api/index.js";
import { shortened } from "../../../../scene/metrics.js";

export class Derivation {
  /** The cells that get a step. Stage n is the picture after n of them. */
  readonly steps: DerivedCell[];
  private readonly cells: Map<number, DerivedCell>;
  private readonly parents = new Map<number, number>();

  constructor(readonly reply: CrumblingReply) {
    this.cells = new Map(reply.cells.map((cell) => [cell.node, cell]));
    reply.nodes.forEach(({ children }, node) => {
      for (const child of children) this.parents.set(child, node);
    });
    this.steps = reply.cells.filter(
      (cell) => cell.equation !== "omitted" && !this.comesWithItsLambda(cell.node),
    );
  }

  node(index: number): SyntaxNode {
    return this.reply.nodes[index] ?? { label: "", children: [] };
  }

  cell(node: number): DerivedCell | undefined {
    return this.cells.get(node);
  }

  /** How the parent's bite refers to this node: by the name of its cell or, for a variable, by its own. */
  word(node: number): string {
    return shortened(this.cell(node)?.name ?? this.node(node).label, 10);
  }

  /** The first stage at which the node is part of a finished cell. */
  madeAt(node: number): number {
    const cell = this.cell(node);
    if (!cell || this.comesWithItsLambda(node)) return this.namedAt(node);
    return this.steps.indexOf(cell) + 1 || Number.POSITIVE_INFINITY;
  }

  /** The first stage at which the node's cell has its name and its place. */
  namedAt(node: number): number {
    const parent = this.parents.get(node);
    return parent === undefined ? 0 : this.madeAt(parent);
  }

  /** The cells of a λ's body, or with no owner those of the row, that have a place at `stage`. */
  row(owner: number | undefined, stage: number): DerivedCell[] {
    return this.reply.cells.filter(
      (cell) => cell.owner === owner && this.namedAt(cell.node) <= stage,
    );
  }

  private comesWithItsLambda(node: number): boolean {
    return this.cell(this.parents.get(node) ?? -1)?.equation === "λx.y";
  }
}
