import { ProblemError } from '../../shared/problems.ts';
import { unclosedQuote } from '../tables/scan-file.ts';
import { UNCLOSED_QUOTE } from '../tables/scanner.ts';
import { batchesOf, dataOf, dataOffset, furtherHeaderRows, type Table } from '../tables/table.ts';
import type { Progress } from '../work/progress.ts';
import { type DraftOptions, writeDraft } from './draft.ts';
import { removalMark } from './marks.ts';
import { adoptDraft, type WorkingFile } from './working-file.ts';

/** Where the last kept row ends, if another row follows. Nothing further is read, and damage there does no harm. */
async function findCut(table: Table, rows: number, progress: Progress): Promise<number | undefined> {
  let end = rows === 0 ? dataOffset(table) : undefined;
  try {
    for await (const batch of batchesOf({ ...dataOf(table), tolerant: true }, progress)) {
      const last = Math.min(rows - batch.position, batch.count) - 1;
      if (last >= 0 && batch.flags[last] & UNCLOSED_QUOTE) throw unclosedQuote(table.name, batch.openQuoteLine);
      if (last >= 0 && batch.position + last === rows - 1)
        end = batch.offset + batch.ends[last] * batch.codec.unitBytes;
      if (batch.position + batch.count > rows) return end;
    }
  } catch (error) {
    const isDamage = error instanceof ProblemError && ['unclosed-quote', 'too-large'].includes(error.problem.code);
    if (end === undefined || !isDamage) throw error;
    return end;
  }
  return undefined;
}

/** Rows that earlier steps have moved or thinned out cannot be told by a cut, so each gets its own mark. */
async function markRest(file: WorkingFile, rows: number, step: number, options: DraftOptions): Promise<void> {
  for await (const batch of batchesOf(file.table, options.progress)) {
    for (let row = Math.max(0, rows - batch.position); row < batch.count; row++) {
      file.marks.mark(batch.rows[row], removalMark(step), 0);
      file.tallies[step].removed++;
    }
  }
  file.marks.flush();
}

/** The footer goes with the rows that are cut off. */
export async function keepFirstRows(
  file: WorkingFile,
  dataRows: number,
  step: number,
  options: DraftOptions,
): Promise<void> {
  const end = await findCut(file.table, dataRows, options.progress);
  if (end === undefined) return;
  const rows = dataRows + furtherHeaderRows(file.table).length;
  const isThinned = file.table.origins !== undefined;
  if (isThinned) await markRest(file, rows, step, options);
  else file.cuts.push({ row: rows, step });
  // The start of a source keeps its own numbers, so it needs no origins.
  const drafting = { ...options, keepsOrigins: isThinned && options.keepsOrigins };
  adoptDraft(file, await writeDraft(file.table, drafting, (draft) => draft.copyStart(end, rows)));
}
