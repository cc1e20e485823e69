import { findDate } from '../../../shared/dates/find-date.ts';

/** The part of a clicked phrase that is not its label. */
export function likelyValue(phrase: string): string {
  const afterColon = /^[^\d:：]+[:：]\s*(\S.*)/.exec(phrase)?.[1];
  if (afterColon) return afterColon;
  const date = findDate(phrase);
  const isWhole = date?.readings[0].day !== undefined && !/\S/.test(phrase[date.start - 1] ?? '');
  if (date && isWhole) return phrase.slice(date.start, date.end);
  return /^[^\d]+\s#?(\S*\d\S*)$/.exec(phrase)?.[1] ?? phrase;
}
