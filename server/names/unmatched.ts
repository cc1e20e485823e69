import { LIMITS } from '../../shared/limits.ts';
import type { ListRows } from '../sources/source-file.ts';
import type { Remarks } from './new-name.ts';

const MOST_NAMED = 3;

/** Tells of the rows of a list that fit no file. The summary has room for one list, and any other gets a note. */
export function reportUnmatched(remarks: Remarks, { name, entries, header }: ListRows, unmatched: string[]): void {
  if (unmatched.length === 0) return;
  const shown = unmatched.slice(0, LIMITS.pageItems);
  remarks.unmatched ??= { list: { name, entries, header }, total: unmatched.length, entries: shown };
  if (remarks.unmatched.list.name === name) return;
  const more = unmatched.length > MOST_NAMED ? ` and ${(unmatched.length - MOST_NAMED).toLocaleString('en')} more` : '';
  const message = `No file fits these rows of ${name}: ${shown.slice(0, MOST_NAMED).join(', ')}${more}.`;
  if (!remarks.notes.some((note) => note.message === message)) remarks.notes.push({ code: 'no-match', message });
}
