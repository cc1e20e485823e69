import { ProblemError } from '../../../shared/problems.ts';
import type { StepOf } from '../../../shared/recipe/recipe.ts';
import { writeDraft } from '../../tables/draft.ts';
import { unclosedQuote } from '../../tables/scan-file.ts';
import { UNCLOSED_QUOTE } from '../../tables/scanner.ts';
import { batchesOf, countRows, type Table } from '../../tables/table.ts';
import type { Progress } from '../../work/progress.ts';
import { seededRandom } from '../../work/random.ts';
import { removalMark } from '../marks.ts';
import { sieve } from '../sieve.ts';
import type { StepContext } from '../step-context.ts';
import { adoptDraft, bytesOfTables, eachFile, type WorkingFile } from '../working-file.ts';

/** Where the last kept row ends, if another row follows. Nothing further is read, and damage there does no harm. */
async function findCut(table: Table, rows: number, progress: Progress): Promise<number | undefined> {
  let end = rows === 0 ? table.layout.dataStart.offset : undefined;
  try {
    for await (const batch of batchesOf({ ...table, tolerant: true }, progress)) {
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
async function markRest(file: WorkingFile, rows: number, context: StepContext): Promise<void> {
  for await (const batch of batchesOf(file.table, context.progress)) {
    for (let row = Math.max(0, rows - batch.position); row < batch.count; row++) {
      file.marks.mark(batch.rows[row], removalMark(context.index), 0);
      file.tallies[context.index].removed++;
    }
  }
  file.marks.flush();
}

async function keepStart(file: WorkingFile, rows: number, context: StepContext): Promise<void> {
  const end = await findCut(file.table, rows, context.progress);
  if (end === undefined) return;
  const isThinned = file.table.origins !== undefined;
  if (isThinned) await markRest(file, rows, context);
  else file.cuts.push({ row: rows, step: context.index });
  // The start of a source keeps its own numbers, so it needs no origins.
  const options = { ...context, keepsOrigins: isThinned && context.keepsOrigins };
  adoptDraft(file, await writeDraft(file.table, options, (draft) => draft.copyStart(end, rows)));
}

async function keepChosen(file: WorkingFile, step: StepOf<'truncate'>, context: StepContext): Promise<void> {
  let left = await countRows(file.table, context.progress);
  let wanted = step.rows;
  if (left <= wanted) return context.progress.advance(file.table.bytes);
  const random = seededRandom(step.seed ?? 0);
  await sieve(file, context, (batch, verdicts) => {
    for (let row = 0; row < batch.count; row++, left--) {
      const isKept = step.from === 'end' ? left <= wanted : random() * left < wanted;
      if (isKept) wanted--;
      else verdicts.remove(row);
    }
  });
}

export async function truncate(step: StepOf<'truncate'>, files: WorkingFile[], context: StepContext): Promise<void> {
  context.progress.expect(bytesOfTables(files) * (step.from === 'start' ? 1 : 2));
  await eachFile(files, (file) =>
    step.from === 'start' ? keepStart(file, step.rows, context) : keepChosen(file, step, context),
  );
}
