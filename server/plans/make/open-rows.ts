import type { Column } from '../../../shared/recipe/fields.ts';
import type { Step } from '../../../shared/recipe/recipe.ts';
import type { Input } from '../../steps/input.ts';
import { eachFile } from '../../steps/working-file.ts';
import { openTable } from '../../tables/open-table.ts';
import { scanFile, type TextFile } from '../../tables/scan-file.ts';
import { Survey } from '../../tables/survey.ts';
import { MarkLog } from '../../work/mark-log.ts';
import type { Progress } from '../../work/progress.ts';
import type { Spool } from '../../work/spool.ts';
import type { Planning } from './planning.ts';

export const SAMPLE_SHEET_ROWS = 5000;

function columnsOf(step: Step): Column[] {
  if (step.op === 'sort') return step.by.map((by) => by.column);
  if ('columns' in step) return step.columns ?? [];
  return 'column' in step && step.column !== undefined ? [step.column] : [];
}

/** With a little more, since a CR at the very end may be half of a line end. */
function pastFirstRow(file: TextFile): number {
  const [batch] = scanFile(file, { tolerant: true });
  return batch ? batch.offset + batch.byteLength + batch.codec.unitBytes : 0;
}

/** Gives each input its `rows`, or else says why it has none. */
export async function openRows(planning: Planning, inputs: Input[], marks: Spool, progress: Progress): Promise<void> {
  const { recipe, scratch, kept, firstBytes } = planning;
  const columnNames = recipe.steps.flatMap(columnsOf).filter((column) => typeof column === 'string');
  const mostRows = firstBytes === undefined ? undefined : SAMPLE_SHEET_ROWS;
  let number = -1;
  async function open(input: Input): Promise<void> {
    const { path, location, stamp, read } = input;
    number++;
    progress.describe(`Opening ${path}`);
    progress.advance(0);
    const table = await openTable(location, path, { read, scratch, progress, columnNames, mostRows });
    if (!table.layout.header && table.layout.dataStart.offset >= table.bytes) {
      input.warnings.push({ code: 'empty-file', message: `${path} is empty, so there is nothing to do with it.` });
      return;
    }
    const survey = new Survey(path, kept);
    const until = firstBytes && planning.wantsARow ? Math.max(firstBytes, pastFirstRow(table)) : firstBytes;
    const source = { ...table, survey, until, bytes: Math.min(table.bytes, until ?? Infinity) };
    input.rows = {
      path,
      location,
      stamp,
      number,
      source,
      table: source,
      marks: new MarkLog(marks),
      cuts: [],
      cellEdits: new Map(),
      tallies: recipe.steps.map(() => ({ removed: 0, edited: 0 })),
      warnings: [],
    };
  }
  for (const input of inputs) {
    await eachFile([input], open);
    if (input.problem?.code === 'not-text') input.isSkipped = true;
  }
}
