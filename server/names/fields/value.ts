import { findDate } from '../../../shared/dates/find-date.ts';
import { dateFormat, type FullDate } from '../../../shared/dates/format-date.ts';
import type { Problem } from '../../../shared/problems.ts';
import type { DateOrder } from '../../../shared/recipe/fields.ts';
import type { NameField } from '../../../shared/recipe/name-fields.ts';
import { namePart } from '../checks.ts';
import type { Value } from '../new-name.ts';
import { ambiguousDate } from '../rules/date.ts';

/** Room for a day of the week before the date. */
const LATEST_START = 'Donnerstag, den '.length;
const SHORT_YEAR = /(?<![\d/.-])(\d\d?([-/. ])(?:\d\d?|\p{L}{3,})\2)(\d\d)(?![\d:]|[-/.]\d)/u;

/** The ways to read the date that a value starts with. Here, unlike in a name, 03/04/24 is surely a date. */
export function dateInValue(text: string, order?: DateOrder): FullDate[] {
  const found = findDate(
    text.replace(SHORT_YEAR, (_, start, _mark, year) => `${start}${year > 68 ? 19 : 20}${year}`),
    { order },
  );
  if (!found || found.start > LATEST_START) return [];
  return found.readings.filter((date): date is FullDate => date.year !== undefined);
}

export const noValue = (path: string, name: string, why: string): Problem => ({
  code: 'no-value',
  message: `${path} has no “${name}”: ${why}.`,
});

/** The text that was found for a field, as the field wants it written. */
export function writtenValue(
  path: string,
  name: string,
  { date: format, order }: NameField,
  found: string,
): Value | Problem {
  if (!format) return namePart(found) ? { text: namePart(found) } : noValue(path, name, 'it is blank');
  const [date, other] = dateInValue(found, order);
  if (!date) return noValue(path, name, found.trim() ? `“${found}” is not a date` : 'it is blank');
  if (other) return ambiguousDate(path, found, 'Choose whether the day or the month comes first.');
  return { text: namePart(dateFormat(format).write(date)), date };
}
