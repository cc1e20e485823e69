import { LIMITS } from '../../../shared/limits.ts';
import { ProblemError } from '../../../shared/problems.ts';
import { detailOf } from '../../engine/marks.ts';
import type { Sieve, WholeFile } from '../../engine/stage.ts';
import { Verdicts } from '../../engine/verdicts.ts';

/** A file's number and a sheet row in one number. */
const placeOf = (file: number, sheetRow: number): number => file * 2 ** 32 + sheetRow;

/** Notes which rows repeat which, and removes none, since the row that stays is not known until all are seen. */
export class NotedRepeats {
  /** For each file and sheet row, the place of the first row with its key. */
  readonly #firsts = new Map<number, Map<number, number>>();
  #rows = 0;

  async note(file: WholeFile, { judge, wantedCells }: Sieve): Promise<void> {
    const verdicts = new Verdicts(0);
    for await (const batch of file.batches(wantedCells)) {
      verdicts.clear(batch.count);
      await judge(batch, verdicts);
      for (const row of verdicts.removedRows(batch.count)) {
        const [owner, sheetRow] = [detailOf(verdicts.marks[row]), verdicts.references[row]];
        this.#add(owner, sheetRow, placeOf(owner, sheetRow));
        this.#add(file.number, batch.sheetRows[row], placeOf(owner, sheetRow));
      }
    }
  }

  groupOf(file: WholeFile, sheetRow: number): number | undefined {
    return this.#firsts.get(file.number)?.get(sheetRow);
  }

  #add(file: number, sheetRow: number, first: number): void {
    const firsts = this.#firsts.get(file) ?? new Map<number, number>();
    if (firsts.has(sheetRow)) return;
    this.#firsts.set(file, firsts.set(sheetRow, first));
    if (++this.#rows <= LIMITS.mergedRows) return;
    throw new ProblemError(
      'too-large',
      `More than ${LIMITS.mergedRows.toLocaleString('en')} rows have repeats, which is too many for keeping the fullest or filling blanks. Keep the first or the last, without filling.`,
    );
  }
}
