import { fileSize } from '../../../work/file-io.ts';
import type { Progress } from '../../../work/progress.ts';
import type { ReadAt } from '../../../work/shelf/lines.ts';
import { damaged, passwordProtected } from '../refusals.ts';
import type { SheetDetails, Workbook, WorkbookFile } from '../workbook.ts';
import { readQuattro7 } from './quattro/quattro-7.ts';
import { readQuattro9 } from './quattro/quattro-9.ts';
import type { SavedRun } from './saved-cells.ts';
import { type SavedWorkbook, workbookOf } from './saved-workbook.ts';
import { CompoundFile, fileStream } from './xls/compound-file.ts';
import { findSheets } from './xls/find-sheets.ts';
import { readGlobals } from './xls/globals.ts';
import { Records } from './xls/records.ts';
import { sharedStrings, stringPlacer } from './xls/shared-strings.ts';
import { readBand, readColumns } from './xls/sheet.ts';

/** `name` is for messages. */
type ReadStream = (stream: ReadAt, name: string) => SavedWorkbook | Promise<SavedWorkbook>;

/** The streams of a compound file that may have its cells, in the order that they are tried. */
const READERS: Record<string, ReadStream> = {
  workbook: readExcel,
  book: readExcel,
  perfectoffice_main: readQuattro7,
  nativecontent_main: readQuattro9,
};

/** Streams a workbook of Excel 2 to 2003, or a Quattro Pro notebook that is named like one. */
export async function openXls(file: WorkbookFile, progress: Progress): Promise<Workbook> {
  const { stream, read, hasMacros } = openContainer(file);
  const cancellable: ReadAt = (into, position) => {
    progress.advance(0);
    return stream(into, position);
  };
  const saved = await read(cancellable, file.name);
  if (hasMacros) saved.losses.add('macros');
  return workbookOf(saved, file.name);
}

function openContainer(file: WorkbookFile): { stream: ReadAt; read: ReadStream; hasMacros?: boolean } {
  const size = fileSize(file.location, file.name);
  const whole = fileStream(file);
  const start = Buffer.alloc(4);
  whole(start, 0);
  if (start.toString('hex') !== 'd0cf11e0') return { stream: whole, read: readExcel };
  const compound = new CompoundFile(file, size);
  if (compound.names.includes('encryptedpackage') || compound.open('encryption')) throw passwordProtected(file.name);
  for (const [streamName, read] of Object.entries(READERS)) {
    const stream = compound.open(streamName);
    if (stream) return { stream, read, hasMacros: compound.open('_vba_project_cur', 'vba', 'dir') !== undefined };
  }
  throw damaged(file.name);
}

async function readExcel(stream: ReadAt, name: string): Promise<SavedWorkbook> {
  const records = new Records(stream, name);
  const globals = await readGlobals(records, name);
  const sheets = await findSheets(records, globals, name);
  const placeString = stringPlacer(records, globals.stringTables);

  function* read(sheet: number, details?: SheetDetails): Generator<SavedRun> {
    const { survey, version, decode } = sheets[sheet];
    if (!survey) throw damaged(name);
    for (const loss of survey.losses) details?.losses.add(loss);
    if (details && survey.columns) details.columns.push(...readColumns(records, survey.columns, name));
    const manner = { name, placeString, hasOldFormulas: version === 2 && !survey.hasLaterCells };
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
