import { fileSize } from '../../../work/file-io.ts';
import type { ReadAt } from '../../../work/lines.ts';
import type { Progress } from '../../../work/progress.ts';
import { damaged, passwordProtected } from '../refusals.ts';
import type { SheetDetails, Workbook, WorkbookFile } from '../workbook.ts';
import type { SavedRun } from './saved-cells.ts';
import { type SavedWorkbook, workbookOf } from './saved-workbook.ts';
import { CompoundFile, fileStream } from './xls/compound-file.ts';
import { findSheets } from './xls/find-sheets.ts';
import { readGlobals } from './xls/globals.ts';
import { Records } from './xls/records.ts';
import { sharedStrings, stringPlacer } from './xls/shared-strings.ts';
import { readBand, readColumns } from './xls/sheet.ts';
import { isBeforeExcel5 } from './xls/versions.ts';

const EXCEL_STREAMS = ['workbook', 'book'];
const QUATTRO_STREAMS = ['perfectoffice_main', 'nativecontent_main'];

/** Streams a workbook of Excel 5 to 2003. Older ones, and Quattro Pro notebooks, are left to SheetJS. */
export async function openXls(file: WorkbookFile, progress: Progress): Promise<Workbook> {
  const { stream, hasMacros } = openContainer(file);
  if (!stream || isBeforeExcel5(new Records(stream, file.name))) {
    return (await import('../rare/open-with-sheetjs.ts')).openWithSheetJs(file, undefined, progress);
  }
  const cancellable: ReadAt = (into, position) => {
    progress.advance(0);
    return stream(into, position);
  };
  const saved = await readExcel(cancellable, file.name);
  if (hasMacros) saved.losses.add('macros');
  return workbookOf(saved, file.name);
}

/** A Quattro Pro notebook has no `stream`. */
function openContainer(file: WorkbookFile): { stream?: ReadAt; hasMacros?: boolean } {
  const size = fileSize(file.location, file.name);
  const whole = fileStream(file);
  const start = Buffer.alloc(4);
  whole(start, 0);
  if (start.toString('hex') !== 'd0cf11e0') return { stream: whole };
  const compound = new CompoundFile(file, size);
  if (compound.names.includes('encryptedpackage') || compound.open('encryption')) throw passwordProtected(file.name);
  for (const streamName of EXCEL_STREAMS) {
    const stream = compound.open(streamName);
    if (stream) return { stream, hasMacros: compound.open('_vba_project_cur', 'vba', 'dir') !== undefined };
  }
  if (QUATTRO_STREAMS.some((streamName) => compound.open(streamName))) return {};
  throw damaged(file.name);
}

async function readExcel(stream: ReadAt, name: string): Promise<SavedWorkbook> {
  const records = new Records(stream, name);
  const globals = await readGlobals(records, name);
  const sheets = await findSheets(records, globals, name);
  const placeString = stringPlacer(records, globals.stringTables);

  function* read(sheet: number, details?: SheetDetails): Generator<SavedRun> {
    const { survey, decode } = sheets[sheet];
    if (!survey) throw damaged(name);
    for (const loss of survey.losses) details?.losses.add(loss);
    if (details && survey.columns) details.columns.push(...readColumns(records, survey.columns, name));
    const manner = { name, placeString };
    for (const [index, band] of survey.bands.entries()) {
      records.decode = decode;
      yield { rows: readBand(records, band, manner), share: index / survey.bands.length };
    }
  }

  return {
    ...globals,
    sheets: sheets.map((sheet) => ({ name: sheet.name, hidden: sheet.hidden })),
    strings: () => sharedStrings(new Records(stream, name), globals.stringTables),
    peek: read,
    read,
  };
}
