import fs from 'node:fs';
import path from 'node:path';
import type { WorkingFile } from '../../engine/working-file.ts';
import type { MadeTable } from '../../steps/outputs/output-context.ts';
import { Survey } from '../../tables/survey.ts';
import { batchesOf, type Table } from '../../tables/table.ts';
import { wrapRows } from '../../tables/wrapped-rows.ts';
import { writeFile } from '../../work/file-writer.ts';
import { onlyCancel } from '../../work/progress.ts';
import { inPlan } from '../plan.ts';
import type { ResultRecord, TableRecord } from '../row-record.ts';
import { surveyWhole } from '../rows/count-rows.ts';
import { keep, type Planning } from './planning.ts';

const WINDOW_ROWS = 1 << 22;

export type Keeping = Pick<Planning, 'kept' | 'progress'>;

/** Moves a table's text into the plan, where it can still be read, and returns its name there. */
export function keepRows(keeping: Pick<Planning, 'kept'>, table: { location: string }, label = 'result'): string {
  const name = keep(keeping, table.location, label);
  table.location = inPlan(keeping.kept, name);
  return name;
}

/** The new content of a text file. Rows that were read from inside quotes get those back. */
export async function keepText({ kept, progress }: Keeping, table: Table): Promise<string> {
  if (!table.layout.unwrap) return keepRows({ kept }, table);
  const location = kept.newFile('result');
  await wrapRows(table, location, onlyCancel(progress));
  return path.basename(location);
}

const recorded = new WeakMap<MadeTable, TableRecord & { content: string }>();

/** Keeps, counts and indexes a result, once, so that the page can show any part of it. */
export async function keepTable(
  keeping: Keeping,
  table: MadeTable & { name?: string },
): Promise<TableRecord & { content: string }> {
  const known = recorded.get(table);
  if (known) return known;
  const content = keepRows(keeping, table);
  const { name = content, location, layout } = table;
  const survey = new Survey(name, keeping.kept);
  await surveyWhole({ name, location, layout, bytes: fs.statSync(location).size }, survey, keeping.progress);
  const record = { layout, rows: survey.rows, ...survey.save(), content };
  recorded.set(table, record);
  return record;
}

async function writeOrder({ kept, progress }: Keeping, { table, marks }: WorkingFile, rows: number): Promise<string> {
  const places = marks.another();
  for await (const batch of batchesOf(table, progress, 0)) {
    for (let row = 0; row < batch.count; row++) places.mark(batch.rows[row], batch.position + row, 0);
  }
  const location = kept.newFile('order');
  await writeFile(location, (writer) => {
    for (const window of places.windows(rows, WINDOW_ROWS)) writer.write(window.filter((_, at) => at % 2 === 0));
  });
  return path.basename(location);
}

/** What the diff needs to show an edited file's rows from the result itself. `rows` are those of the source. */
export async function recordResult(keeping: Keeping, file: WorkingFile, rows: number): Promise<ResultRecord> {
  const order = file.isReordered ? await writeOrder(keeping, file, rows) : undefined;
  return { ...(await keepTable(keeping, file.table)), parts: file.table.parts, columnIds: file.columnIds, order };
}
