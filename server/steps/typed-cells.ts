import { type CellDate, dateAt } from '../../shared/dates/read-date.ts';
import type { DateOrder } from '../../shared/recipe/fields.ts';
import { type Amount, amountOf, compareAmounts, type DecimalMark, readAmount } from '../../shared/values/amounts.ts';
import { ColumnReader, type Told } from '../../shared/values/column-reader.ts';
import { AMOUNTS, DATES } from '../../shared/values/notations.ts';
import type { CellValue } from '../tables/cell-values.ts';
import type { RowBatch } from '../tables/row-batch.ts';

/** A usual file is looked at whole. In a bigger one, a later cell that goes against the first gets a warning. */
const ALWAYS_LOOKED_AT_BYTES = 8 * 2 ** 20;

/** The amounts or the dates in one column of one file. */
export interface TypedColumn<Value> {
  column: number;
  reader: ColumnReader<string, Value>;
  /** `text` is the cell's. A workbook's numbers and dates have their values, whatever is shown. */
  learn(batch: RowBatch, row: number, text: string): string | undefined;
  /** Undefined if it is no such value. */
  read(batch: RowBatch, row: number, text: string): Value | undefined;
}

function typedColumn<Value>(
  column: number,
  reader: ColumnReader<string, Value>,
  ofValue: (value: CellValue, shown: string) => Value | undefined,
): TypedColumn<Value> {
  return {
    column,
    reader,
    learn: (batch, row, text) => (batch.value(row, column) ? undefined : reader.learn(text)),
    read(batch, row, text) {
      const value = batch.value(row, column);
      return value ? ofValue(value, text) : reader.read(text, batch.lines[row]);
    },
  };
}

/** With the currency and the zeros that are shown. */
function amountOfValue({ number, time }: CellValue, shown: string): Amount | undefined {
  if (time !== undefined) return undefined;
  const [amount, asShown] = [amountOf(number), readAmount(shown, '.')];
  if (!asShown || asShown.unit === '%') return amount;
  return compareAmounts(amount, asShown) === 0 ? asShown : { ...amount, unit: asShown.unit };
}

const dateOfValue = ({ number, time }: CellValue): CellDate | undefined =>
  time === undefined ? DATES.read(String(number), undefined) : dateAt(time);

export const amountColumn = (file: string, column: number, told: Told<DecimalMark>): TypedColumn<Amount> =>
  typedColumn(column, new ColumnReader<string, Amount>(AMOUNTS, file, told), amountOfValue);

export const dateColumn = (file: string, column: number, told: Told<DateOrder>): TypedColumn<CellDate> =>
  typedColumn(column, new ColumnReader<string, CellDate>(DATES, file, told), dateOfValue);

/** Shows the columns enough of their cells to tell how they are written. */
export async function learnWays(
  columns: TypedColumn<unknown>[],
  look: (wantedCells: number) => AsyncIterable<RowBatch>,
): Promise<void> {
  const learning = columns.filter(({ reader }) => reader.learns);
  if (learning.length === 0) return;
  let bytes = 0;
  for await (const batch of look(Math.max(...learning.map(({ column }) => column)) + 1)) {
    for (const { column, learn } of learning) {
      for (let row = 0; row < batch.count; row++) learn(batch, row, batch.cell(row, column));
    }
    bytes += batch.byteLength;
    if (bytes > ALWAYS_LOOKED_AT_BYTES && learning.every(({ reader }) => reader.hasProof)) return;
  }
}
