import { isBlank } from '../../../shared/loose.ts';
import type { Problem } from '../../../shared/problems.ts';
import type { RowBatch } from '../../tables/row-batch.ts';

/** Notices rows with more cells than the header, whose values may have slipped into the next columns. */
export class OverlongRows {
  #rows = 0;
  #overlong = 0;
  #first?: string;
  #hasExtraText = false;

  look(batch: RowBatch): void {
    const { width, delimiter } = batch.layout;
    this.#rows += batch.count;
    for (let row = 0; row < batch.count; row++) {
      if (batch.cellCount(row) <= width) continue;
      this.#overlong++;
      this.#first ??= batch.cells(row).join(delimiter).slice(0, 60);
      this.#hasExtraText ||= !isBlank(batch.cell(row, width));
    }
  }

  warning(name: string): Problem[] {
    const count = this.#overlong;
    // Some programs end every row with a separator.
    if (count === 0 || (count === this.#rows && !this.#hasExtraText)) return [];
    const rows = count === 1 ? 'a row' : `${count.toLocaleString('en')} rows`;
    const message = `${name} has ${rows} with more cells than the header (“${this.#first}”), so some values may stand under the wrong columns. Mend that in ${name}, and combine again.`;
    return [{ code: 'uneven-row', message }];
  }
}
