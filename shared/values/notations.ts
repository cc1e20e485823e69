import { type CellDate, dateOrderOf, readDate } from '../dates/read-date.ts';
import type { ProblemCode } from '../problems.ts';
import type { DateOrder } from '../recipe/fields.ts';
import { type Amount, type DecimalMark, decimalMarkOf, readAmount } from './amounts.ts';

/** A kind of value that countries write in two ways. */
export interface Notation<Way extends string, Value> {
  /** The way that a text proves, `either` if it reads differently in each, or undefined if it tells nothing. */
  wayOf(text: string): Way | 'either' | undefined;
  /** Any way will do for a text that tells nothing. */
  read(text: string, way: Way | undefined): Value | undefined;
  words: Record<Way, string>;
  code: ProblemCode;
  question: string;
}

export const AMOUNTS: Notation<DecimalMark, Amount> = {
  wayOf: decimalMarkOf,
  read: (text, mark = '.') => readAmount(text, mark),
  words: { '.': 'a decimal point', ',': 'a decimal comma' },
  code: 'ambiguous-number',
  question: 'Say whether decimals follow a point or a comma.',
};

export const DATES: Notation<DateOrder, CellDate> = {
  wayOf: dateOrderOf,
  read(text: string, order: DateOrder | undefined): CellDate | undefined {
    const date = readDate(text, order);
    return date === 'ambiguous' ? undefined : date;
  },
  words: { dmy: 'the day first', mdy: 'the month first' },
  code: 'ambiguous-date',
  question: 'Say whether the day or the month comes first.',
};
