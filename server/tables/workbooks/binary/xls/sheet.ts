import { damaged } from '../../refusals.ts';
import type { ColumnRange } from '../../workbook.ts';
import type { Band, Span } from '../bands.ts';
import { ColumnWidths } from '../column-widths.ts';
import {
  BLANK,
  Grid,
  type SavedRow,
  type SavedValue,
  savedBoolean,
  savedError,
  savedIndex,
  savedNumber,
  savedShortNumber,
  savedText,
} from '../saved-cells.ts';
import { RECORD, type Records } from './records.ts';
import type { PlaceString } from './shared-strings.ts';
import { nextInSheet } from './survey.ts';

/** What reading a sheet's cells depends on. `name` is for messages. */
export interface Manner {
  name: string;
  placeString: PlaceString;
}

const IS_NO_NUMBER = 0xffff;
const FORMULAS = new Set<number>([RECORD.formula, RECORD.formula3, RECORD.formula4]);

const readText = (records: Records): SavedValue => savedText(records.text(records.integer(2)));
const readOldText = (records: Records): SavedValue => savedText(records.shortText());
const readNumber = (records: Records): SavedValue => savedNumber(records.double());
const readShortNumber = (records: Records): SavedValue => savedShortNumber(records.integer(4));

/** Undefined for text, which comes in a record of its own. */
function readResult(records: Records): SavedValue | undefined {
  const at = records.offset;
  if (records.field(at + 6, 2) !== IS_NO_NUMBER) return readNumber(records);
  const [kind, value] = [records.field(at, 1), records.field(at + 2, 1)];
  return [undefined, savedBoolean(value === 1), savedError(value), savedText('')][kind];
}

function readBooleanOrError(records: Records): SavedValue {
  const isError = records.field(records.offset + 1, 1) === 1;
  const value = records.integer(1);
  return isError ? savedError(value) : savedBoolean(value === 1);
}

/** Each reads what follows the row, the column and the style. */
const VALUE_READERS = new Map<number, (records: Records, manner: Manner) => SavedValue | undefined>([
  [RECORD.labelSst, (records, { placeString }) => savedIndex(placeString(records.integer(4), records.start))],
  [RECORD.number, readNumber],
  [RECORD.rk, readShortNumber],
  [RECORD.mulRk, readShortNumber],
  [RECORD.blank, () => BLANK],
  [RECORD.mulBlank, () => BLANK],
  [RECORD.boolErr, readBooleanOrError],
  [RECORD.label, readText],
  [RECORD.rString, readText],
  [RECORD.formula, readResult],
  [RECORD.formula3, readResult],
  [RECORD.formula4, readResult],
  [RECORD.integer2, (records) => savedNumber(records.integer(2))],
  [RECORD.number2, readNumber],
  [RECORD.label2, readOldText],
  [RECORD.boolErr2, readBooleanOrError],
]);

export function visit(records: Records, { start, end }: Span, name: string, use: () => void): void {
  for (let position = start; position < end; position = records.end) {
    if (!nextInSheet(records, position)) throw damaged(name);
    use();
  }
}

export function readBand(records: Records, band: Band, manner: Manner): SavedRow[] {
  const { name } = manner;
  const grid = new Grid();
  let awaitingText: { row: number; column: number; style: number } | undefined;
  visit(records, band, name, () => {
    const { type } = records;
    const isResult = type === RECORD.string || type === RECORD.string2;
    if (isResult && awaitingText) {
      const { row, column, style } = awaitingText;
      grid.put(row, { column, style, content: (type === RECORD.string ? readText : readOldText)(records) });
    }
    if (isResult || FORMULAS.has(type)) awaitingText = undefined;
    const readValue = VALUE_READERS.get(type);
    if (!readValue) return;
    const row = records.integer(2);
    if (row < band.firstRow || row > band.lastRow) return;
    const hasSeveral = type === RECORD.mulRk || type === RECORD.mulBlank;
    const isOld = type < RECORD.formula;
    let column = records.integer(2);
    do {
      const style = isOld ? records.integer(3) & 0x3f : records.integer(2);
      const content = readValue(records, manner);
      if (content) grid.put(row, { column, style, content });
      else awaitingText = { row, column, style };
      column++;
    } while (hasSeveral && records.bytesLeft > 2);
    if (hasSeveral && records.integer(2) !== column - 1) throw damaged(name);
  });
  return grid.takeRows();
}

export function readColumns(records: Records, span: Span, name: string): ColumnRange[] {
  const widths = new ColumnWidths();
  visit(records, span, name, () => {
    if (records.type !== RECORD.colInfo) return;
    widths.set(records.field(0, 2), records.field(2, 2), records.field(4, 2), records.field(8, 1));
  });
  return widths.ranges;
}
