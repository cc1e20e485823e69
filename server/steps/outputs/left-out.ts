import type { Problem } from '../../../shared/problems.ts';
import type { Table } from '../../tables/table.ts';

const MOST_NAMED = 3;

function namesOf(tables: Table[]): string {
  const names = tables.slice(0, MOST_NAMED).map(({ name }) => name);
  const rest = tables.length - names.length;
  return new Intl.ListFormat('en-GB').format(rest > 0 ? [...names, `${rest.toLocaleString('en')} more`] : names);
}

/** `what` of these tables, if there are any, is not in the new files. */
export const leftOut = (what: string, tables: Table[]): Problem[] =>
  tables.length === 0 ? [] : [{ code: 'rows-left-out', message: `Left out: ${what} of ${namesOf(tables)}.` }];

export const footersLeftOut = (tables: Table[]): Problem[] =>
  leftOut(
    'the totals or notes below the data',
    tables.filter(({ parts, bytes }) => (parts?.footer ?? bytes) < bytes),
  );
