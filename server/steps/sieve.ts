import type { Draft } from '../tables/draft.ts';
import type { RowBatch } from '../tables/row-batch.ts';
import { removalMark } from './marks.ts';
import { rewrite } from './rewrite.ts';
import type { StepContext } from './step-context.ts';
import type { WorkingFile } from './working-file.ts';

/** Which rows of a batch go, and why. */
export class Verdicts {
  marks = new Uint32Array(0);
  references = new Uint32Array(0);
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
  }

  remove(row: number, detail = 0, reference = 0): void {
    this.marks[row] = removalMark(this.#step, detail);
    this.references[row] = reference;
  }

  isRemoved(row: number): boolean {
    return this.marks[row] !== 0;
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

function markRemoved(file: WorkingFile, batch: RowBatch, { marks, references }: Verdicts): number {
  let removed = 0;
  for (let row = 0; row < batch.count; row++) {
    if (marks[row] === 0) continue;
    file.marks.mark(batch.rows[row], marks[row], references[row]);
    removed++;
  }
  return removed;
}

/** Closes the gaps that removed rows leave in the batch's bytes, and returns what is left. */
function closeGaps(batch: RowBatch, marks: Uint32Array): Buffer {
  const { bytes, starts, ends } = batch;
  const { unitBytes } = batch.codec;
  let kept = 0;
  let runStart = 0;
  for (let row = 0; row < batch.count; row++) {
    if (marks[row] === 0) continue;
    const runEnd = starts[row] * unitBytes;
    if (runEnd > runStart) bytes.copyWithin(kept, runStart, runEnd);
    kept += runEnd - runStart;
    runStart = ends[row] * unitBytes;
  }
  bytes.copyWithin(kept, runStart, batch.byteLength);
  return bytes.subarray(0, kept + batch.byteLength - runStart);
}

/** Slower than closing the gaps, but lets the draft see each place where two line ends come to meet. */
function writeRuns(batch: RowBatch, marks: Uint32Array, draft: Draft): void {
  const { unitBytes } = batch.codec;
  let runStart = 0;
  for (let row = 0; row < batch.count; row++) {
    if (marks[row] === 0) continue;
    draft.write(batch.bytes.subarray(runStart, batch.starts[row] * unitBytes));
    runStart = batch.ends[row] * unitBytes;
  }
  draft.write(batch.bytes.subarray(runStart, batch.byteLength));
}

/** One pass that keeps, byte for byte, the rows that the judge does not remove. */
export async function sieve(file: WorkingFile, context: StepContext, judge: Judge): Promise<void> {
  const verdicts = new Verdicts(context.index);
  file.tallies[context.index].removed += await rewrite(file, context, {
    examine(batch) {
      verdicts.clear(batch.count);
      judge(batch, verdicts);
      return markRemoved(file, batch, verdicts);
    },
    write(batch, draft) {
      if (context.keepsOrigins) {
        for (let row = 0; row < batch.count; row++) if (!verdicts.isRemoved(row)) draft.noteOriginOf(batch, row);
      }
      // In a table a blank line is not a row, so nothing is lost where a CR comes to stand before its LF.
      if (context.keepsOrigins && batch.layout.format === 'lines') writeRuns(batch, verdicts.marks, draft);
      else draft.write(closeGaps(batch, verdicts.marks));
    },
  });
}
