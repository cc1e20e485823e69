import { LIMITS } from '../../../shared/limits.ts';
import { ProblemError } from '../../../shared/problems.ts';
import { fileSize, readRange } from '../../work/file-io.ts';
import type { Progress } from '../../work/progress.ts';
import { Archive } from './archive.ts';
import { damaged, listSheets, readProblem, tooLarge } from './refusals.ts';
import { isBinary } from './signs.ts';
import type { Workbook, WorkbookFile } from './workbook.ts';
import { openXlsx } from './xlsx/open-xlsx.ts';

/** Opens a workbook by what it holds, since exports often have the wrong extension, and finds the sheet to read. */
export async function withSheet<Result>(
  file: WorkbookFile,
  progress: Progress,
  use: (workbook: Workbook, sheet: number) => Promise<Result>,
): Promise<Result> {
  const archive = firstBytes(file).toString('latin1') === 'PK\x03\x04' ? await Archive.open(file) : undefined;
  try {
    const workbook = await (archive ? openZipped(file, archive, progress) : openUnzipped(file, progress));
    const sheet = file.sheet === undefined ? await firstSheet(workbook) : findSheet(workbook, file.name, file.sheet);
    if (sheet < 0) throw new ProblemError('bad-workbook', `${file.name} has no sheet with cells. Choose another file.`);
    return await use(workbook, sheet);
  } finally {
    archive?.close();
  }
}

function refuseIfOver({ name }: WorkbookFile, bytes: number): void {
  if (bytes > LIMITS.otherWorkbookBytes) throw tooLarge(name, LIMITS.otherWorkbookBytes, '.xlsx or CSV');
}

// The rarer formats are imported on first use, since some need SheetJS.
async function openZipped(file: WorkbookFile, archive: Archive, progress: Progress): Promise<Workbook> {
  const xlsx = await openXlsx(archive, progress);
  if (xlsx) return xlsx;
  refuseIfOver(file, archive.unpackedBytes);
  if (archive.has('xl/workbook.bin')) return (await import('./binary/open-xlsb.ts')).openXlsb(file, archive, progress);
  if (archive.has('content.xml')) return (await import('./ods/open-ods.ts')).openOds(file, archive, progress);
  throw damaged(file.name);
}

async function openUnzipped(file: WorkbookFile, progress: Progress): Promise<Workbook> {
  refuseIfOver(file, fileSize(file.location, file.name));
  if (isBinary(firstBytes(file))) return (await import('./binary/open-xls.ts')).openXls(file, progress);
  return (await import('./markup/open-markup.ts')).openMarkup(file, progress);
}

function firstBytes({ location, name }: WorkbookFile): Buffer {
  try {
    return readRange(location, 0, 4);
  } catch (error) {
    throw readProblem(error, name);
  }
}

async function firstSheet(workbook: Workbook): Promise<number> {
  const all = [...workbook.sheets.keys()];
  const visible = all.filter((sheet) => !workbook.sheets[sheet].hidden);
  const candidates = visible.length > 0 ? visible : all;
  for (const sheet of candidates) if (await workbook.hasCells(sheet)) return sheet;
  return candidates[0] ?? -1;
}

function findSheet(workbook: Workbook, fileName: string, wanted: string | number): number {
  const names = workbook.sheets.map(({ name }) => name);
  const loose = (name: string): string => name.normalize().trim().toLowerCase();
  const guesses =
    typeof wanted === 'number' ? [wanted - 1] : [names.indexOf(wanted), names.map(loose).indexOf(loose(wanted))];
  const sheet = guesses.find((index) => index in names);
  if (sheet !== undefined) return sheet;
  const which = typeof wanted === 'number' ? `number ${wanted}` : `named “${wanted}”`;
  throw new ProblemError('unknown-sheet', `${fileName} has no sheet ${which}. Choose one of ${listSheets(names)}.`);
}
