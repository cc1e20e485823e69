import type { CellDate } from '../../shared/dates/read-date.ts';
import { isBlank, loose } from '../../shared/loose.ts';
import type { FilterTest } from '../../shared/steps/filter.ts';
import type { StepOf } from '../../shared/steps/index.ts';
import { type Amount, amountOf, compareAmounts } from '../../shared/values/amounts.ts';
import type { Sieve, StepFile } from '../engine/stage.ts';
import { Flagger } from './flagged.ts';
import { amountColumn, dateColumn, learnWays, type TypedColumn } from './typed-cells.ts';

/** Gives a sieve that removes the rows which pass the test. Without a column, any cell may pass it. */
export type ValueTest = (file: StepFile, column: number | undefined) => Sieve | Promise<Sieve>;

type Filter = StepOf<'filter'>;
type TestOf<Name extends string> = Extract<FilterTest, Record<Name, unknown>>[Name];

const columnsOf = ({ table }: StepFile, column: number | undefined): number[] =>
  column === undefined ? Array.from({ length: table.layout.width }, (_, each) => each) : [column];

/** A removed row's mark holds the number of the value. */
export function equalTo(values: string[], labels: (string | undefined)[]): ValueTest {
  const numbers = new Map(values.map((value, number) => [loose(value), number]));
  const ofValue = (key?: string): number | undefined => (key === undefined ? undefined : numbers.get(loose(key)));
  return (file, only) => {
    const columns = columnsOf(file, only);
    return {
      wantedCells: only === undefined ? undefined : only + 1,
      judge(batch, verdicts) {
        for (let row = 0; row < batch.count; row++) {
          for (const column of columns) {
            const number = numbers.get(loose(batch.cell(row, column))) ?? ofValue(batch.value(row, column)?.key);
            if (number === undefined) continue;
            labels[number] ??= values[number].trim();
            verdicts.remove(row, 0, number);
            break;
          }
        }
      },
    };
  };
}

function ranged<Value>(
  step: Filter,
  typedColumn: (file: string, column: number) => TypedColumn<Value>,
  isWithin: (value: Value) => boolean,
): ValueTest {
  return async (file, only) => {
    const columns = columnsOf(file, only).map((column) => typedColumn(file.path, column));
    const flagger = new Flagger(step);
    await learnWays(columns, (wantedCells) => file.look(wantedCells));
    return {
      wantedCells: only === undefined ? undefined : only + 1,
      judge(batch, verdicts) {
        for (let row = 0; row < batch.count; row++) {
          for (const { column, read } of columns) {
            const text = batch.cell(row, column);
            if (isBlank(text)) continue;
            const value = read(batch, row, text);
            if (value !== undefined && isWithin(value)) verdicts.remove(row);
            else if (value === undefined && only !== undefined) flagger.flag(verdicts, batch, row, column);
          }
        }
      },
      done(done) {
        flagger.warn(
          file,
          done,
          'unreadable-value',

          'Such rows count as outside the range.',
        );
        for (const { reader } of columns) if (reader.warning) file.warn(reader.warning);
      },
    };
  };
}

export function amountWithin(step: Filter, { min, max, decimal, fileDecides }: TestOf<'number'>): ValueTest {
  const [least, most] = [min, max].map((end) => (end === undefined ? undefined : amountOf(end)));
  return ranged<Amount>(
    step,
    (file, column) => amountColumn(file, column, { way: decimal, fileDecides }),
    (amount) => (!least || compareAmounts(amount, least) >= 0) && (!most || compareAmounts(amount, most) <= 0),
  );
}

/** Goes by the day as it is written, whatever its time and zone. */
export function dateWithin(step: Filter, { from, to, order, fileDecides }: TestOf<'date'>): ValueTest {
  const [first = 0, last = Infinity] = [from, to].map((day) => (day ? Number(day.replaceAll('-', '')) : undefined));
  return ranged<CellDate>(
    step,
    (file, column) => dateColumn(file, column, { way: order, fileDecides }),
    ({ parts: { year, month, day = 1 } }) => {
      const digits = year * 10_000 + month * 100 + day;
      return digits >= first && digits <= last;
    },
  );
}
