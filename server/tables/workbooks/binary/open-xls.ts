import { fileSize } from '../../../work/file-io.ts';
import type { Progress } from '../../../work/progress.ts';
import type { ReadAt } from '../../../work/shelf/lines.ts';
import { damaged, passwordProtected } from '../refusals.ts';
import type { SheetDetails, Workbook, WorkbookFile } from '../workbook.ts';
import type { SavedRun } from './saved-cells.ts';
import { type SavedWorkbook, workbookOf } from './saved-workbook.ts';
import { CompoundFile, fileStream } from './xls/compound-file.ts';
import { EXCEL_97, type Globals, readGlobals, sharedStrings } from './xls/globals.ts';
import { RECORD, Records } from './xls/records.ts';
import { readBand, readColumns } from './xls/sheet.ts';
import { type Survey, surveySheet } from './xls/survey.ts';

const CHART_KIND = 0x20;
/** The last two are Quattro Pro's. */
const STREAMS_WITH_CELLS = ['workbook', 'book', 'perfectoffice_main', 'nativecontent_main'];

/** One that is cut short, or runs into the next, has no survey. */
type Sheet = Workbook['sheets'][number] & { survey?: Survey };

/** Streams a workbook of Excel 5 to 2003. Older and odder files are left to SheetJS, which reads them whole. */
export async function openXls(file: WorkbookFile, progress: Progress): Promise<Workbook> {
  const saved = await streamXls(file, progress);
  if (saved) return workbookOf(saved, file.name);
  return (await import('../open-whole.ts')).openWhole(file, undefined, progress);
}

export async function streamXls(file: WorkbookFile, progress: Progress): Promise<SavedWorkbook | undefined> {
  const { name } = file;
  const { stream, hasMacros } = openContainer(file);
  if (!stream) return undefined;
  const cancellable: ReadAt = (into, position) => {
    progress.advance(0);
    return stream(into, position);
  };
  const records = new Records(cancellable, name);
  const globals = await readGlobals(records, name);
  if (!globals) return undefined;
  const sheets = surveySheets(records, globals);
  if (!sheets) return undefined;
  const surveys = sheets.map(({ survey }) => survey);
  if (hasMacros) globals.losses.add('macros');

  function* read(sheet: number, details?: SheetDetails): Generator<SavedRun> {
    const survey = surveys[sheet];
    if (!survey) throw damaged(name);
    for (const loss of survey.losses) details?.losses.add(loss);
    if (details && survey.columns) details.columns.push(...readColumns(records, survey.columns, name));
    for (const [index, band] of survey.bands.entries()) {
      yield { rows: readBand(records, band, name), share: index / survey.bands.length };
    }
  }

  return {
    ...globals,
    sheets: sheets.map((sheet) => ({ name: sheet.name, hidden: sheet.hidden })),
    strings: () => sharedStrings(new Records(cancellable, name), globals.stringsStart),
    peek: read,
    read,
  };
}

function openContainer(file: WorkbookFile): { stream?: ReadAt; hasMacros?: boolean } {
  const size = fileSize(file.location, file.name);
  const whole = fileStream(file);
  const start = Buffer.alloc(4);
  whole(start, 0);
  if (start.toString('hex') !== 'd0cf11e0') return { stream: whole };
  const compound = new CompoundFile(file, size);
  const { names } = compound;
  if (names.includes('encryptedpackage') || compound.open('encryption')) throw passwordProtected(file.name);
  if (!STREAMS_WITH_CELLS.some((each) => names.includes(each))) throw damaged(file.name);
  return {
    stream: compound.open('workbook') ?? compound.open('book'),
    hasMacros: compound.open('_vba_project_cur', 'vba', 'dir') !== undefined,
  };
}

/** Undefined if a sheet is odd. */
function surveySheets(records: Records, globals: Globals): Sheet[] | undefined {
  const sheets: Sheet[] = [];
  const inFileOrder = [...globals.sheets].sort(([left], [right]) => left - right);
  for (const [index, [start, sheet]] of inFileOrder.entries()) {
    if (!records.next(start)) {
      sheets.push(sheet);
      continue;
    }
    const [version, kind] = [records.field(0, 2), records.field(2, 2)];
    if (records.type !== RECORD.bof || (!records.decode && version !== EXCEL_97)) return undefined;
    if (kind === CHART_KIND) continue;
    const survey = surveySheet(records, inFileOrder[index + 1]?.[0] ?? Number.POSITIVE_INFINITY);
    if (survey?.isOdd) return undefined;
    sheets.push({ ...sheet, survey });
  }
  return sheets;
}
