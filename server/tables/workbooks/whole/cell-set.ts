/** Some cells of a sheet, as a bit for each row in the columns that have any. */
export class CellSet {
  readonly columns = new Map<number, Uint8Array>();
  size = 0;

  add(row: number, column: number): void {
    let bits = this.columns.get(column);
    if (!bits || row >> 3 >= bits.length) {
      const longer = new Uint8Array((row >> 2) + 1);
      longer.set(bits ?? []);
      bits = longer;
      this.columns.set(column, bits);
    }
    bits[row >> 3] |= 1 << (row & 7);
    this.size++;
  }

  has(row: number, column: number): boolean {
    return ((this.columns.get(column)?.[row >> 3] ?? 0) & (1 << (row & 7))) !== 0;
  }
}
