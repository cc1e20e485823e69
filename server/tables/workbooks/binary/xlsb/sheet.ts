import { LIMITS } from '../../../../../shared/limits.ts';
import type { Loss } from '../../losses.ts';
import { damaged } from '../../refusals.ts';
import type { SheetDetails } from '../../workbook.ts';
import { type Band, BandPlanner, MOST_BAND_BYTES } from '../bands.ts';
import { ColumnWidths } from '../column-widths.ts';
import {
  Grid,
  type SavedRun,
  type SavedValue,
  savedBoolean,
  savedError,
  savedIndex,
  savedNumber,
  savedShortNumber,
  savedText,
} from '../saved-cells.ts';
import type { PartRecord, RecordParts } from './records.ts';

const ROW = 0x00;
const COLUMNS = 0x3c;
const IS_HIDDEN_ROW = 0x10;
const LOSS_BY_RECORD = new Map<number, Loss>([
  [0xa1, 'filters'],
  [0xb0, 'merges'],
  [0x1ee, 'links'],
]);

const isFormula = (type: number): boolean => type >= 0x08 && type <= 0x0b;
/** A short record has no column: its cell follows the one before. */
const isShort = (type: number): boolean => type >= 0x0c && type <= 0x12;

type ValueReader = (record: PartRecord, offset: number) => SavedValue | undefined;

/** The plain, short and formula records of each kind of cell. */
const KINDS: [types: number[], read: ValueReader][] = [
  [[0x01, 0x0c], () => undefined],
  [[0x02, 0x0d], (record, offset) => savedShortNumber(record.integer(offset, 4))],
  [[0x03, 0x0e, 0x0b], (record, offset) => savedError(record.integer(offset, 1))],
  [[0x04, 0x0f, 0x0a], (record, offset) => savedBoolean(record.integer(offset, 1) !== 0)],
  [[0x05, 0x10, 0x09], (record, offset) => savedNumber(record.double(offset))],
  [[0x06, 0x11, 0x08], (record, offset) => savedText(record.text(offset))],
  [[0x07, 0x12], (record, offset) => savedIndex(record.integer(offset, 4))],
  [[0x3e], (record, offset) => savedText(record.text(offset + 1))],
];
const VALUE_READERS: (ValueReader | undefined)[] = [];
for (const [types, read] of KINDS) for (const type of types) VALUE_READERS[type] = read;

/** Yields each row once a later one begins, or with a band, all of its rows at the end. */
export async function* readCells(parts: RecordParts, part: string, band?: Band): AsyncGenerator<SavedRun> {
  const grid = new Grid();
  let row = 0;
  let column = -1;
  const reading = parts.stream(part, (record) => {
    if (record.type === ROW) [row, column] = [record.integer(0, 4), -1];
    const readValue = VALUE_READERS[record.type];
    if (!readValue || (band && (row < band.firstRow || row > band.lastRow))) return;
    const styleOffset = isShort(record.type) ? 0 : 4;
    column = styleOffset === 0 ? column + 1 : record.integer(0, 4);
    const content = readValue(record, styleOffset + 4);
    if (content) grid.put(row, { column, style: record.integer(styleOffset, 3), content });
  });
  for await (const share of reading) if (!band) yield { rows: grid.takeRows(row), share };
  yield { rows: grid.takeRows(), share: 1 };
}

/** Fills in the details. Returns bands only if rows are out of order. */
async function survey(parts: RecordParts, part: string, details: SheetDetails): Promise<Band[] | undefined> {
  const planner = new BandPlanner();
  const widths = new ColumnWidths();
  let row = 0;
  let isInOrder = true;
  await parts.parse(part, (record) => {
    const { type } = record;
    if (VALUE_READERS[type]) {
      if (row >= LIMITS.excelRows) throw damaged(parts.archive.name);
      planner.add(row, 1, record.start, record.end);
      if (isFormula(type)) details.losses.add('formulas');
    } else if (type === ROW) {
      isInOrder &&= record.integer(0, 4) >= row;
      row = record.integer(0, 4);
      if (record.integer(11, 1) & IS_HIDDEN_ROW) details.losses.add('hiddenRows');
    } else if (type === COLUMNS) {
      widths.set(record.integer(0, 4), record.integer(4, 4), record.integer(8, 4), record.integer(16, 1));
    } else {
      const loss = LOSS_BY_RECORD.get(type);
      if (loss) details.losses.add(loss);
    }
  });
  details.columns.push(...widths.ranges);
  // A part cannot be entered halfway, so each band takes a whole pass.
  return isInOrder ? undefined : planner.plan(MOST_BAND_BYTES);
}

export async function* readSheet(parts: RecordParts, part: string, details: SheetDetails): AsyncGenerator<SavedRun> {
  const bands = await survey(parts, part, details);
  if (!bands) return yield* readCells(parts, part);
  for (const [index, band] of bands.entries()) {
    for await (const { rows } of readCells(parts, part, band)) yield { rows, share: index / bands.length };
  }
}
