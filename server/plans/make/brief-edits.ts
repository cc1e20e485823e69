import path from 'node:path';
import { isEdit } from '../../steps/marks.ts';
import type { TextFile } from '../../tables/scan-file.ts';
import { appendBriefs, rowsWithBriefs } from '../../tables/stored-briefs.ts';
import { inPlan } from '../plan.ts';
import type { RowRecord } from '../row-record.ts';
import { Ledger } from '../rows/ledger.ts';
import { editInBrief, rowEditor } from '../rows/row-edits.ts';
import { indexedFile } from '../rows/shown-rows.ts';
import type { Planning } from './planning.ts';

/** Stores both forms of each long row that was edited, in brief. Returns the file's name, if there is such a row. */
export function storeBriefEdits(
  { kept, recipe, jobProgress }: Planning,
  text: TextFile,
  record: RowRecord,
): string | undefined {
  if (!record.briefs || !record.ledger) return undefined;
  const ledger = new Ledger(record, inPlan(kept, record.ledger));
  const source = indexedFile(kept, text, record);
  const edit = rowEditor(recipe.steps, record.tallies);
  let location: string | undefined;
  for (const row of rowsWithBriefs(inPlan(kept, record.briefs))) {
    jobProgress.advance(0);
    if (!isEdit(ledger.marks(row, 1)[0])) continue;
    location ??= kept.newFile('edits');
    appendBriefs(
      location,
      source.read([row], (batch, at) => {
        const brief = editInBrief(batch, at, edit);
        // `replace` has told the bar to expect this.
        jobProgress.advance(batch.rowBytes(at).length);
        return { row, sheetRow: batch.sheetRows[at], ...brief };
      }),
    );
  }
  return location && path.basename(location);
}
