import { isRealDate, localParts } from '../../../shared/dates/date-parts.ts';
import { findDate } from '../../../shared/dates/find-date.ts';
import { dateFormat } from '../../../shared/dates/format-date.ts';
import type { Problem } from '../../../shared/problems.ts';
import { type NewName, warnNoMatch } from '../new-name.ts';
import type { RuleOf } from './part.ts';

export function ambiguousDate(path: string, text: string, advice: string): Problem {
  return { code: 'ambiguous-date', message: `The date ${text} in ${path} can be read in more than one way. ${advice}` };
}

export function rewriteDates(names: NewName[], rule: RuleOf<'date'>): void {
  const format = dateFormat(rule.format);
  for (const name of names) {
    const { stem, file } = name;
    const found = findDate(stem, { order: rule.order, expectTime: format.showsTime });
    if (!found) continue;
    const { start, end, readings } = found;
    const text = stem.slice(start, end);
    if (readings.length > 1) {
      name.problem = ambiguousDate(file.path, text, 'Choose whether the day or the month comes first.');
      continue;
    }
    const date = { ...readings[0], year: readings[0].year ?? rule.year ?? localParts(file.stamp.mtimeMs).year };
    if (!isRealDate(date)) {
      const message = `${file.path} is dated ${text}, a day that ${date.year} does not have. Choose another year.`;
      name.problem = { code: 'unreadable-value', message };
      continue;
    }
    if (format.showsDay && date.day === undefined) warnNoMatch(name, 'names no day, so the 1st is used');
    else if (format.showsTime && !date.time) warnNoMatch(name, 'names no time, so midnight is used');
    name.stem = rule.keepText ? stem.slice(0, start) + format.write(date) + stem.slice(end) : format.write(date);
  }
}
