import type { RowBatch } from '../tables/row-batch.ts';
import type { Spare } from './kept-rows.ts';
import { cutAt, type Form, type Link, wouldJoin } from './link.ts';
import type { Sieve } from './stage.ts';
import { Verdicts } from './verdicts.ts';

/** Closes the gaps that removed rows leave in the batch's bytes, and returns what is left. */
function closeGaps(batch: RowBatch, removed: Uint32Array, verdicts: Verdicts): Buffer[] {
  const { bytes, starts, ends, count } = batch;
  const { unitBytes } = batch.codec;
  const cuts: number[] = [];
  let kept = 0;
  let runStart = 0;
  let above = -1;
  for (let at = 0; at < removed.length; at++) {
    const row = removed[at];
    const runEnd = starts[row] * unitBytes;
    if (row > 0 && !verdicts.isRemoved(row - 1)) above = row - 1;
    const joins = row + 1 < count && wouldJoin(batch, above, ends[row]) && !verdicts.isRemoved(row + 1);
    if (runEnd > runStart) bytes.copyWithin(kept, runStart, runEnd);
    kept += runEnd - runStart;
    runStart = ends[row] * unitBytes;
    if (joins) cuts.push(kept);
  }
  bytes.copyWithin(kept, runStart, batch.byteLength);
  return cutAt(bytes.subarray(0, kept + batch.byteLength - runStart), cuts);
}

/** Passes on, byte for byte, the rows that the judge does not remove. */
export function sieveLink(step: number, form: Form, { judge, settled, wantedCells, done }: Sieve, spare?: Spare): Link {
  const verdicts = new Verdicts(step);
  return {
    step,
    form,
    wantedCells,
    done,
    async work(batch, record) {
      verdicts.clear(batch.count);
      await judge(batch, verdicts);
      spare?.(batch, verdicts);
      settled?.(batch, verdicts);
      const removed = verdicts.removedRows(batch.count);
      record?.removed(batch, removed, verdicts);
      record?.flagged(batch, verdicts);
      return removed.length > 0 ? { pieces: closeGaps(batch, removed, verdicts), verdicts } : undefined;
    },
  };
}
