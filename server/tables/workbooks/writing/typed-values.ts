import { wallTime } from '../../../../shared/dates/date-parts.ts';
import { dateOrderOf, readDate } from '../../../../shared/dates/read-date.ts';
import type { DateOrder } from '../../../../shared/recipe/fields.ts';
import { type DecimalMark, decimalMarkOf, readAmount, writeAmount } from '../../../../shared/values/amounts.ts';
import { serialOfIsoDate } from '../dates.ts';

/** How text becomes real numbers or dates. */
export type Typing = { as: 'number'; mark: DecimalMark } | { as: 'date'; order?: DateOrder };

/** A number or a date's serial number, and the format in which Excel shows it much as it was written. */
export interface TypedValue {
  value: string;
  format: string;
}

const EXCEL_DIGITS = 15;
/** A `+` or a leading zero marks a phone number or a code. */
const NUMBER = /^[-(]?(?<before>\p{Sc} ?)?-?(?<digits>(?!0\d)\d(?:[\d.,]*\d)?)(?<after> ?[\p{Sc}%])?\)?$/u;
const TIME = /[ T,]+\d\d?:\d\d(?<seconds>:\d\d)?(?<half> ?[ap]m)?$/i;
const DAY =
  /^(?:\d{4}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2\d{2,4}|\d\d?[- ][a-z]{3,9}[- ]\d{2,4}|[a-z]{3,9} \d\d?,? \d{4})$/i;
/** Excel has no earlier dates, and programs disagree about its first two months. */
const FIRST_DAY = Date.UTC(1900, 2, 1);

function numberIn(text: string, mark: DecimalMark): TypedValue | undefined {
  const { before = '', digits, after = '' } = NUMBER.exec(text)?.groups ?? {};
  const amount = digits ? readAmount(text, mark) : undefined;
  if (!amount || (amount.whole + amount.fraction).replace(/^0+/, '').length > EXCEL_DIGITS) return undefined;
  const isGrouped = digits.includes(mark === '.' ? ',' : '.');
  const figures = (isGrouped ? '#,##0' : '0') + (amount.fraction && `.${'0'.repeat(amount.fraction.length)}`);
  if (amount.unit === '%') return { value: String(Number(`${writeAmount(amount)}e-2`)), format: `${figures}%` };
  const format = (before && `"${before}"`) + figures + (after && `"${after}"`);
  return { value: writeAmount(amount), format: text[0] === '(' ? `${format};(${format})` : format };
}

function dayFormat(day: string, order: DateOrder | undefined): string {
  const hasName = /[a-z]/i.test(day);
  const letters = /^\d{4}/.test(day)
    ? 'ymd'
    : hasName
      ? 'dy'
      : dateOrderOf(day) === 'mdy' || order === 'mdy'
        ? 'mdy'
        : 'dmy';
  let numbers = 0;
  return day.replace(/\d+|[a-z]+|[^ ,-]/gi, (piece) => {
    if (/\d/.test(piece)) return letters[numbers++].repeat(piece.length);
    // Unguarded, a slash stands for the computer's own separator.
    return piece.length === 1 ? `\\${piece}` : 'm'.repeat(Math.min(piece.length, 4));
  });
}

function dateIn(text: string, order: DateOrder | undefined, date1904: boolean): TypedValue | undefined {
  const time = TIME.exec(text);
  const day = text.slice(0, time?.index);
  const date = DAY.test(day) ? readDate(text, order) : undefined;
  if (typeof date !== 'object' || wallTime(date.parts) < FIRST_DAY) return undefined;
  const serial = serialOfIsoDate(new Date(wallTime(date.parts)).toISOString(), date1904);
  if (serial === undefined || serial < 0) return undefined;
  const { seconds, half } = time?.groups ?? {};
  const clock = time ? ` ${half ? 'h' : 'hh'}:mm${seconds ? ':ss' : ''}${half ? ' AM/PM' : ''}` : '';
  return { value: String(serial), format: dayFormat(day, order) + clock };
}

export const typedValue = (text: string, typing: Typing, date1904 = false): TypedValue | undefined =>
  typing.as === 'number' ? numberIn(text, typing.mark) : dateIn(text, typing.order, date1904);

/** A whole number this long is a phone, card or account number, and nothing to count with. */
const LONG_CODE = /^\d{10,}$/;
const SHORT_YEAR = /^\d\d?\D+\w+\D\d\d(?!\d)/;
const TYPINGS: Typing[] = [
  { as: 'number', mark: '.' },
  { as: 'number', mark: ',' },
  { as: 'date', order: 'dmy' },
  { as: 'date', order: 'mdy' },
];

/** Finds out whether a column of text loses nothing by becoming numbers or dates. In any doubt it stays text. */
export class ColumnTyping {
  #left = TYPINGS;
  #isEmpty = true;
  #readsBothWays = false;

  see(text: string): void {
    if (text === '' || this.#left.length === 0) return;
    this.#isEmpty = false;
    if (LONG_CODE.test(text)) this.#left = [];
    this.#left = this.#left.filter((typing) => typedValue(text, typing) !== undefined);
    if (this.#left.length === 0) return;
    const isDate = this.#left[0].as === 'date';
    const proof = isDate ? dateOrderOf(text) : decimalMarkOf(text);
    if (isDate && SHORT_YEAR.test(text)) this.#left = [];
    else if (proof === 'either') this.#readsBothWays = true;
    else if (proof)
      this.#left = this.#left.filter((typing) => proof === (typing.as === 'date' ? typing.order : typing.mark));
  }

  get typing(): Typing | undefined {
    return this.#isEmpty || (this.#readsBothWays && this.#left.length > 1) ? undefined : this.#left[0];
  }
}
