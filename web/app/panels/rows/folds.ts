// Rows that are folded away under the one before them. A row has an index among all rows, and a
// place among those that show. If row 0 hides rows 1 to 3, the row with index 4 has place 1.

interface Span {
  head: number;
  /** The last index that it hides. */
  end: number;
  place: number;
}

export class Folds {
  private readonly ends = new Map<number, number>();
  private outermost: Span[] | null = null;

  has(head: number): boolean {
    return this.ends.has(head);
  }

  /** Hides the `hidden` rows after `head`, which may be infinitely many. Folds may nest. */
  close(head: number, hidden: number): void {
    if (this.ends.get(head) === head + hidden) return;
    this.ends.set(head, head + hidden);
    this.outermost = null;
  }

  open(head: number): void {
    if (this.ends.delete(head)) this.outermost = null;
  }

  /** A hidden row has the place of the row that hides it. */
  placeOf(index: number): number {
    const span = this.lastSpan(({ head }) => head <= index);
    return span ? span.place + Math.max(index - span.end, 0) : index;
  }

  indexAt(place: number): number {
    const span = this.lastSpan((each) => each.place < place);
    return span ? span.end + place - span.place : place;
  }

  private get spans(): Span[] {
    if (this.outermost) return this.outermost;
    const spans: Span[] = [];
    for (const [head, end] of [...this.ends].sort(([a], [b]) => a - b)) {
      const before = spans.at(-1) ?? { end: -1, place: -1 };
      if (head > before.end) spans.push({ head, end, place: before.place + head - before.end });
    }
    this.outermost = spans;
    return spans;
  }

  private lastSpan(isEarly: (span: Span) => boolean): Span | undefined {
    const { spans } = this;
    let [low, high] = [0, spans.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (isEarly(spans[middle] as Span)) low = middle + 1;
      else high = middle;
    }
    return spans[low - 1];
  }
}
