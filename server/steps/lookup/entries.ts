import type { ListUse } from '../../../shared/api/plans.ts';
import { findColumns } from '../../../shared/columns/header.ts';
import { loose } from '../../../shared/loose.ts';
import type { StepOf } from '../../../shared/steps/index.ts';
import { KeyBatch, OWNER, POSITION, SHEET_ROW } from '../../keys/key-batch.ts';
import { KeyReader } from '../../keys/key-reader.ts';
import type { OnMatch } from '../../keys/key-table.ts';
import type { RowBatch } from '../../tables/row-batch.ts';
import { batchesOf, type Table } from '../../tables/table.ts';
import type { StepContext } from '../step-context.ts';
import type { Answers } from './answers.ts';

export interface Looking {
  step: StepOf<'lookup'>;
  list: Table;
  answers: Answers;
  context: StepContext;
}

/** One pass over the list. Each key that it hands to `hold` has its answer's page as owner, and its place as sheet row. */
export async function readEntries(
  { step, list, answers, context }: Looking,
  hold: (keys: KeyBatch, batch: RowBatch) => void,
): Promise<ListUse> {
  const reader = new KeyReader({ columns: findColumns(list, step.listColumns ?? step.columns), match: step.match });
  const take = findColumns(list, step.take);
  const keys = new KeyBatch(context.hashMask);
  const use = { name: list.name, entries: 0, header: list.layout.header };
  const progress = context.isPartial ? context.jobProgress : context.progress;
  progress.describe(`Reading ${list.name}`);
  progress.expect(list.bytes);
  for await (const batch of batchesOf(list, progress, Math.max(reader.wantedCells, Math.max(...take) + 1))) {
    reader.read(batch, keys);
    for (let index = 0; index < keys.count; index++) {
      const row = reader.rowOf(batch, keys.field(index, POSITION));
      answers.add(batch, row, take);
      keys.words[keys.starts[index] + OWNER] = answers.page;
      keys.words[keys.starts[index] + SHEET_ROW] = answers.place;
    }
    use.entries += keys.count;
    hold(keys, batch);
  }
  return use;
}

/** For a key that comes again in the list: notes whether it has another answer there. */
export function onRepeat({ answers }: Looking, keys: KeyBatch): OnMatch {
  return (record, page, place) => {
    const first = answers.get(page, place);
    const later = answers.get(keys.words[record + OWNER], keys.words[record + SHEET_ROW]);
    if (first.cells.some((cell, at) => loose(cell) !== loose(later.cells[at]))) answers.dispute(first.sheetRow);
  };
}
