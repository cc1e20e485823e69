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
import { nextInSheet } from './survey.ts';

const IS_NO_NUMBER = 0xffff;

const readText = (records: Records): SavedValue => savedText(records.text(records.integer(2)));
const readShortNumber = (records: Records): SavedValue => savedShortNumber(records.integer(4));

/** Undefined for text, which comes in a record of its own. */
function readResult(records: Records): SavedValue | undefined {
  if (records.field(12, 2) !== IS_NO_NUMBER) return savedNumber(records.double());
  const [kind, value] = [records.field(6, 1), records.field(8, 1)];
  return [undefined, savedBoolean(value === 1), savedError(value), savedText('')][kind];
}

function readBooleanOrError(records: Records): SavedValue {
  const value = records.integer(1);
  return records.field(7, 1) === 1 ? savedError(value) : savedBoolean(value === 1);
}

/** Each reads what follows the row, the column and the style. */
const VALUE_READERS = new Map<number, (records: Records) => SavedValue | undefined>([
  [RECORD.labelSst, (records) => savedIndex(records.integer(4))],
  [RECORD.number, (records) => savedNumber(records.double())],
  [RECORD.rk, readShortNumber],
  [RECORD.mulRk, readShortNumber],
  [RECORD.blank, () => BLANK],
  [RECORD.mulBlank, () => BLANK],
  [RECORD.boolErr, readBooleanOrError],
  [RECORD.label, readText],
  [RECORD.rString, readText],
  [RECORD.formula, readResult],
  [RECORD.formula4, readResult],
]);

function visit(records: Records, { start, end }: Span, name: string, use: () => void): void {
  for (let position = start; position < end; position = records.end) {
    if (!nextInSheet(records, position)) throw damaged(name);
    use();
  }
}

export function readBand(records: Records, band: Band, name: string): SavedRow[] {
  const grid = new Grid();
  let awaitingText: { row: number; column: number; style: number } | undefined;
  visit(records, band, name, () => {
    const { type } = records;
    if (type === RECORD.string && awaitingText) {
      const { row, column, style } = awaitingText;
      grid.put(row, { column, style, content: readText(records) });
    }
    if (type === RECORD.string || type === RECORD.formula || type === RECORD.formula4) awaitingText = undefined;
    const readValue = VALUE_READERS.get(type);
    if (!readValue) return;
    const row = records.integer(2);
    if (row < band.firstRow || row > band.lastRow) return;
    const hasSeveral = type === RECORD.mulRk || type === RECORD.mulBlank;
    let column = records.integer(2);
    do {
      const style = records.integer(2);
      const content = readValue(records);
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
