import { factsOf } from '../../../shared/steps/index.ts';
import { eachFile, startWork } from '../../engine/working-file.ts';
import type { Input } from '../../steps/input.ts';
import { readsAsWorkbook } from '../../tables/misnamed.ts';
import { openTable } from '../../tables/open-table.ts';
import { withParts } from '../../tables/parts/find-parts.ts';
import { scanFile, type TextFile } from '../../tables/scan-file.ts';
import { Survey } from '../../tables/survey.ts';
import { MarkLog } from '../../work/mark-log.ts';
import type { Progress } from '../../work/progress.ts';
import type { Spool } from '../../work/spool.ts';
import type { Planning } from './planning.ts';

export const SAMPLE_SHEET_ROWS = 5000;

/** With a little more, since a CR at the very end may be half of a line end. */
function pastFirstRow(file: TextFile): number {
  const [batch] = scanFile(file, { tolerant: true });
  return batch ? batch.offset + batch.byteLength + batch.codec.unitBytes : 0;
}

/** Gives each input its `rows`, or else says why it has none. */
export async function openRows(planning: Planning, inputs: Input[], marks: Spool, progress: Progress): Promise<void> {
  const { recipe, scratch, kept, firstBytes } = planning;
  const { sameColumns } = recipe;
  const named = recipe.steps.flatMap((step) => factsOf(step).columns?.(step) ?? []);
  const columnNames = [...named.filter((column) => typeof column === 'string'), ...(sameColumns?.flat() ?? [])];
  const mostRows = firstBytes === undefined ? undefined : SAMPLE_SHEET_ROWS;
  let number = (planning.firstNumber ?? 0) - 1;
  async function open(input: Input): Promise<void> {
    const { path, location, read } = input;
    number++;
    if (input.sheets) return;
    progress.describe(`Opening ${path}`);
    progress.advance(0);
    const isWorkbook = input.sheetOf !== undefined || readsAsWorkbook(input);
    const opened = await openTable(location, path, {
      read,
      isWorkbook,
      scratch,
      progress,
      columnNames,
      sameColumns,
      mostRows,
    });
    const table = withParts(opened, read);
    if (!table.layout.header && table.layout.dataStart.offset >= table.bytes) {
      input.warnings.push({ code: 'empty-file', message: `${path} is empty, so there is nothing to do with it.` });
      return;
    }
    const survey = new Survey(path, kept);
    const until = firstBytes && planning.wantsARow ? Math.max(firstBytes, pastFirstRow(table)) : firstBytes;
    const source = { ...table, survey, until, bytes: Math.min(table.bytes, until ?? Infinity) };
    input.rows = startWork({ ...input, number }, source, recipe.steps.length, new MarkLog(marks));
  }
  for (const input of inputs) {
    await eachFile([input], open);
    if (input.problem?.code === 'not-text') input.isSkipped = true;
  }
}
