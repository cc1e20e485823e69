/** Rows in sets that can be joined. A set goes by one of its rows. */
export class Partition {
  private readonly parents: Int32Array;
  /** The rows of a set form a ring. */
  private readonly next: Int32Array;

  constructor(rows: number) {
    this.parents = Int32Array.from({ length: rows }, (_, row) => row);
    this.next = this.parents.slice();
  }

  /** The first row of the set. */
  find(row: number): number {
    const { parents } = this;
    let at = row;
    while (parents[at] !== at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  join(a: number, b: number): void {
    const [x, y] = [this.find(a), this.find(b)];
    if (x === y) return;
    this.parents[Math.max(x, y)] = Math.min(x, y);
    [this.next[x], this.next[y]] = [this.next[y], this.next[x]];
  }

  /** The rows of a row's set, starting with itself. */
  members(row: number, most = Number.POSITIVE_INFINITY): number[] {
    const rows = [row];
    for (let at = this.next[row]; at !== row && rows.length < most; at = this.next[at]) rows.push(at);
    return rows;
  }

  /** Each row's set. */
  snapshot(): Int32Array {
    return this.parents.map((_, row) => this.find(row));
  }
}
