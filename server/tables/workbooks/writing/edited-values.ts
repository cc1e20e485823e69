import { format, isDateFormat, isPercentFormat, isValidFormat } from 'numfmt';
import { readAmount, writeAmount } from '../../../../shared/values/amounts.ts';
import { DAYS_TO_1904 } from '../dates.ts';
import { type Typing, typedValue } from './typed-values.ts';

/** A cell that holds a number or a date. */
export interface NumberCell {
  value: string;
  /** The code of its format. */
  format: string;
}

const CENTURY_DAYS = [0, -36_525, -36_524, 36_524, 36_525];

function shows({ value, format: code }: NumberCell, text: string, date1904: boolean): boolean {
  if (!isValidFormat(code)) return false;
  const shift = date1904 && isDateFormat(code) ? DAYS_TO_1904 : 0;
  const plain = (written: string): string => written.replace(/\s+/g, '').toLowerCase();
  return plain(format(code, Number(value) + shift)) === plain(text);
}

function editedDate(text: string, old: NumberCell, date1904: boolean): NumberCell | undefined {
  const [, hours, minutes, seconds = 0] = /^(\d+):([0-5]\d)(?::([0-5]\d))?$/.exec(text) ?? [];
  if (hours && /h/i.test(old.format) && !/[dy]/i.test(old.format))
    return { ...old, value: String((Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) / 86_400) };
  const order = /^[^d]*m[^d]*d/i.test(old.format.replace(/\[.*?\]/g, '')) ? 'mdy' : 'dmy';
  const date = typedValue(text, { as: 'date', order }, date1904);
  if (!date) return undefined;
  // A year of two digits stays in the century that it was in.
  const [value = date.value] = CENTURY_DAYS.map((days) => String(Number(date.value) + days))
    .filter((each) => shows({ ...date, value: each }, text, date1904))
    .sort((a, b) => Math.abs(Number(a) - Number(old.value)) - Math.abs(Number(b) - Number(old.value)));
  return { ...old, value };
}

function editedNumber(text: string, old: NumberCell, date1904: boolean): NumberCell | undefined {
  const amount = readAmount(text, '.') ?? readAmount(text.replace(/^[^\d(-]+|[^\d)]+$/g, ''), '.');
  const value = amount && String(Number(`${writeAmount(amount)}e${text.includes('%') ? -2 : 0}`));
  if (value && /^\D*(\d\D*){1,15}$/.test(text) && shows({ ...old, value }, text, date1904)) return { ...old, value };
  const typed = typedValue(text, { as: 'number', mark: '.' });
  // As when a person types a bare number into the cell.
  return typed && !amount?.unit && !isPercentFormat(old.format) ? { ...old, value: typed.value } : typed;
}

/**
 * What a cell's new text stands for, unless it is text. `old` is what the cell held, if that was a number or a date.
 * Where the text only shows the old value in another way, that value stays, with the digits that no text showed.
 */
export function editedValue(
  text: string,
  old: NumberCell | undefined,
  typing: Typing | undefined,
  date1904: boolean,
): NumberCell | undefined {
  const typed = typing && typedValue(text, typing, date1904);
  if (typed)
    return old && shows({ ...typed, value: old.value }, text, date1904) ? { ...typed, value: old.value } : typed;
  if (!old || !isValidFormat(old.format)) return undefined;
  if (shows(old, text, date1904)) return old;
  return (isDateFormat(old.format) ? editedDate : editedNumber)(text, old, date1904);
}
