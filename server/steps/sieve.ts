import type { Draft } from '../tables/draft.ts';
import type { RowBatch } from '../tables/row-batch.ts';
import { placesOfMarks, removalMark } from './marks.ts';
import { rewrite } from './rewrite.ts';
import type { StepContext } from './step-context.ts';
import type { WorkingFile } from './working-file.ts';

/** Which rows of a batch go, and why. */
export class Verdicts {
  marks = new Uint32Array(0);
  references = new Uint32Array(0);
  #removed = new Uint32Array(0);
  readonly #step: number;

  constructor(step: number) {
    this.#step = step;
  }

  clear(rows: number): void {
    if (rows <= this.marks.length) {
      this.marks.fill(0, 0, rows);
      return;
    }
    this.marks = new Uint32Array(rows * 2);
    this.references = new Uint32Array(rows * 2);
    this.#removed = new Uint32Array(rows * 2);
  }

  remove(row: number, detail = 0, reference = 0): void {
    this.marks[row] = removalMark(this.#step, detail);
    this.references[row] = reference;
  }

  isRemoved(row: number): boolean {
    return this.marks[row] !== 0;
  }

  removedRows(rows: number): Uint32Array {
    return placesOfMarks(this.marks.subarray(0, rows), 1, this.#removed);
  }

  /** Keeps the rows that were to go, and removes the others. */
  invert(rows: number): void {
    for (let row = 0; row < rows; row++) {
      if (this.isRemoved(row)) this.marks[row] = 0;
      else this.remove(row);
    }
  }
}

export type Judge = (batch: RowBatch, verdicts: Verdicts) => void;
export type WaitingJudge = (...given: Parameters<Judge>) => Promise<void>;

/** Closes the gaps that removed rows leave in the batch's bytes, and returns what is left. */
function closeGaps(batch: RowBatch, removed: Uint32Array): Buffer {
  const { bytes, starts, ends } = batch;
  const { unitBytes } = batch.codec;
  let kept = 0;
  let runStart = 0;
  for (let at = 0; at < removed.length; at++) {
    const runEnd = starts[removed[at]] * unitBytes;
    if (runEnd > runStart) bytes.copyWithin(kept, runStart, runEnd);
    kept += runEnd - runStart;
    runStart = ends[removed[at]] * unitBytes;
  }
  bytes.copyWithin(kept, runStart, batch.byteLength);
  return bytes.subarray(0, kept + batch.byteLength - runStart);
}

/** Slower than closing the gaps, but lets the draft see each place where two line ends come to meet. */
function writeRuns(batch: RowBatch, removed: Uint32Array, draft: Draft): void {
  const { unitBytes } = batch.codec;
  let runStart = 0;
  for (const row of removed) {
    draft.write(batch.bytes.subarray(runStart, batch.starts[row] * unitBytes));
    runStart = batch.ends[row] * unitBytes;
  }
  draft.write(batch.bytes.subarray(runStart, batch.byteLength));
}

/** One pass that keeps, byte for byte, the rows that the judge does not remove. */
export async function sieve(
  file: WorkingFile,
  context: StepContext,
  judge: Judge | WaitingJudge,
  wantedCells?: number,
): Promise<void> {
  const verdicts = new Verdicts(context.index);
  let removed: Uint32Array;
  file.tallies[context.index].removed += await rewrite(file, context, {
    wantedCells,
    async examine(batch) {
      verdicts.clear(batch.count);
      await judge(batch, verdicts);
      removed = verdicts.removedRows(batch.count);
      for (let at = 0; at < removed.length; at++) {
        const row = removed[at];
        file.marks.mark(batch.rows[row], verdicts.marks[row], verdicts.references[row]);
      }
      return removed.length;
    },
    write(batch, draft) {
      if (context.keepsOrigins) {
        for (let row = 0; row < batch.count; row++) if (!verdicts.isRemoved(row)) draft.noteOriginOf(batch, row);
      }
      // In a table a blank line is not a row, so nothing is lost where a CR comes to stand before its LF.
      if (context.keepsOrigins && batch.layout.format === 'lines') writeRuns(batch, removed, draft);
      else draft.write(closeGaps(batch, removed));
    },
  });
}
