import fs from 'node:fs';
import path from 'node:path';
import type { Problem } from '../../../shared/problems.ts';
import { sheetChangesOf, topRowsOf } from '../../engine/sheet-changes.ts';
import type { WorkingFile } from '../../engine/working-file.ts';
import { splitName, splitPath } from '../../names/checks.ts';
import { scanFile } from '../../tables/scan-file.ts';
import { batchesOf } from '../../tables/table.ts';
import { writeKeptRows } from '../../tables/workbooks/index.ts';
import { onlyCancel, type Progress } from '../../work/progress.ts';
import type { PlannedFile } from '../planned-file.ts';
import type { Planning } from './planning.ts';
import { keepTable } from './record-result.ts';

/** No row has this number, so an empty one is written in its place. */
const EMPTY_ROW = 0;

export function resultName(workbook: string, ending = 'xlsx'): string {
  const { folder, name } = splitPath(workbook);
  return `${folder}${splitName(name).stem} (result).${ending}`;
}

export const isSavedAsText = ({ table }: WorkingFile): boolean => table.layout.format !== 'workbook';

/** For each row of the result, the source's row that goes there. */
async function sourceRows(file: WorkingFile, progress: Progress): Promise<Uint32Array> {
  const { table } = file;
  const places: number[] = [];
  for (const batch of scanFile(table, table))
    for (let row = 0; row < batch.count; row++) places.push(batch.sheetRows[row]);
  const top = topRowsOf(file);
  const rows = Uint32Array.from({ length: places.at(-1) ?? top.length }, (_, at) => top[at] ?? EMPTY_ROW);
  for await (const batch of batchesOf(table, progress)) {
    for (let row = 0; row < batch.count; row++) rows[places[batch.position + row] - 1] = batch.sheetRows[row];
  }
  return rows;
}

function lossesOf({ source }: WorkingFile): Problem[] {
  const losses = source.notCarriedOver ?? [];
  if (losses.length === 0) return [];
  const message = `The result keeps values, types and number formats, but not these from ${source.name}: ${losses.join('; ')}.`;
  return [{ code: 'not-carried-over', message }];
}

/** The copy with values only: a workbook's changed rows in a new one. */
export async function writeWorkbookResult(
  planning: Planning,
  file: WorkingFile,
  progress: Progress,
): Promise<Pick<PlannedFile, 'result' | 'table' | 'bytes' | 'warnings'>> {
  if (isSavedAsText(file)) {
    const table = await keepTable({ ...planning, progress: onlyCancel(progress) }, file.table);
    return { result: table.content, table, bytes: file.table.bytes, warnings: [] };
  }
  const target = planning.kept.newFile('result');
  const workbook = { location: file.location, name: file.path, sheet: file.source.layout.sheet as string };
  progress.describe(`Writing the result of ${file.path}`);
  await writeKeptRows(
    workbook,
    target,
    { sheetRows: await sourceRows(file, onlyCancel(progress)), ...(await sheetChangesOf(file, onlyCancel(progress))) },
    progress,
  );
  const table = await keepTable({ ...planning, progress: onlyCancel(progress) }, file.table);
  return { result: path.basename(target), table, bytes: fs.statSync(target).size, warnings: lossesOf(file) };
}
