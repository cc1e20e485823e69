import type { Read } from '../../../shared/recipe/read.ts';
import type { TableTop } from './table-top.ts';
import { spread } from './tally.ts';
import type { Trial } from './trial.ts';

function titlesLookLikeRows(trial: Trial, top: TableTop): boolean {
  const titles = trial.rows.filter((row) => row < top.row);
  const wideTitles = titles.filter((row) => trial.cells(row).filter(Boolean).length > 2);
  return wideTitles.length > 1 || titles.some((row) => /\w@\w/.test(trial.line(row)));
}

function mayBeAmounts(trial: Trial, top: TableTop): boolean {
  if (top.header || trial.dialect.delimiter !== ',' || trial.width !== 2) return false;
  return spread(trial.rows, 20).every((row) => /^-?\d+,\d\d$/.test(trial.line(row)));
}

/** Plain sentences about the guesses behind a table's reading that could well be wrong. */
export function doubtsAboutTable(trial: Trial, top: TableTop, read: Read): string[] {
  const doubts: string[] = [];
  if (read.header === undefined && !top.isSure && trial.rows.length > 1) {
    doubts.push('The first row is taken as the header, but it looks much like the other rows.');
  }
  if (read.skipRows === undefined && titlesLookLikeRows(trial, top)) {
    doubts.push('The lines above the table are kept as they are, but some of them look like rows.');
  }
  if (read.delimiter === undefined && mayBeAmounts(trial, top)) {
    doubts.push('The cells are split at commas, but this could be one column of amounts with decimal commas.');
  }
  if (read.quote === undefined && trial.dialect.quote === '') {
    doubts.push('Quotes are read as ordinary text, because pairing them up would join several rows into one.');
  }
  return doubts;
}
