import { Draft } from '../tables/draft.ts';
import type { RowBatch } from '../tables/row-batch.ts';
import { batchesOf } from '../tables/table.ts';
import type { StepContext } from './step-context.ts';
import { adoptDraft, type WorkingFile } from './working-file.ts';

export interface Rewriter {
  wantedCells?: number;
  /** Returns how many of the batch's rows change. */
  examine(batch: RowBatch): number | Promise<number>;
  write(batch: RowBatch, draft: Draft): void;
}

/** One pass over a file that returns how many rows changed. Nothing is written until one does. */
export async function rewrite(file: WorkingFile, context: StepContext, rewriter: Rewriter): Promise<number> {
  let draft: Draft | undefined;
  let changed = 0;
  context.progress.describe(`Checking ${file.path}`);
  try {
    for await (const batch of batchesOf(file.table, context.progress, rewriter.wantedCells)) {
      changed += await rewriter.examine(batch);
      if (changed === 0) continue;
      if (!draft) {
        draft = new Draft(file.table, context);
        await draft.copyStart(batch.offset, batch.position);
      }
      rewriter.write(batch, draft);
    }
    if (draft) adoptDraft(file, await draft.finish());
    return changed;
  } catch (error) {
    await draft?.abandon();
    throw error;
  } finally {
    file.marks.flush();
  }
}
