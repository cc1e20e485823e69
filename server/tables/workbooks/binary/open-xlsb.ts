import type { Progress } from '../../../work/progress.ts';
import type { Archive } from '../archive.ts';
import type { SheetDetails, Workbook, WorkbookFile } from '../workbook.ts';
import { readRelations } from '../xlsx/relations.ts';
import type { SavedRun } from './saved-cells.ts';
import { workbookOf } from './saved-workbook.ts';
import { readContents, readFormats, sharedStrings } from './xlsb/globals.ts';
import { RecordParts } from './xlsb/records.ts';
import { readCells, readSheet } from './xlsb/sheet.ts';

const MAIN = 'xl/workbook.bin';
/** The last two count as sheets, though no cells are read from them. */
const SHEET_KINDS = ['worksheet', 'dialogsheet', 'xlMacrosheet'];
const COMMENT_KINDS = ['comments', 'threadedComment'];

export async function openXlsb(file: WorkbookFile, archive: Archive, progress: Progress): Promise<Workbook> {
  const parts = new RecordParts(archive, progress);
  const relations = await readRelations(archive, MAIN);
  const partOf = (wanted: string): string =>
    relations.find(({ kind, part }) => kind === wanted && archive.has(part))?.part ?? `xl/${wanted}.bin`;
  const { tabs, date1904, losses } = await readContents(parts, MAIN);
  if (archive.has(partOf('vbaProject'))) losses.add('macros');
  const relationsById = new Map(relations.map((relation) => [relation.id, relation]));
  const sheets = tabs
    .map((tab, index) => ({
      kind: 'worksheet',
      part: `xl/worksheets/sheet${index + 1}.bin`,
      ...tab,
      ...relationsById.get(tab.id),
    }))
    .filter(({ kind, part }) => SHEET_KINDS.includes(kind) && archive.has(part));

  async function* peek(sheet: number): AsyncGenerator<SavedRun> {
    if (sheets[sheet].kind === 'worksheet') yield* readCells(parts, sheets[sheet].part);
  }

  async function* read(sheet: number, details: SheetDetails): AsyncGenerator<SavedRun> {
    const { kind, part } = sheets[sheet];
    const attached = await readRelations(archive, part);
    if (attached.some((relation) => COMMENT_KINDS.includes(relation.kind))) details.losses.add('comments');
    if (kind === 'worksheet') yield* readSheet(parts, part, details);
  }

  return workbookOf(
    {
      sheets: sheets.map(({ name, hidden }) => ({ name, hidden })),
      date1904,
      losses,
      formats: await readFormats(parts, partOf('styles')),
      strings: () => sharedStrings(parts, partOf('sharedStrings')),
      peek,
      read,
    },
    file.name,
  );
}
