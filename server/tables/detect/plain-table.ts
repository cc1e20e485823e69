import { isValue, kindOf } from './cell-kinds.ts';
import { cellsFit } from './delimiter.ts';
import { hasBadQuote } from './quotes.ts';
import { findTableTop } from './table-top.ts';
import { shareOf, spread } from './tally.ts';
import type { Trial } from './trial.ts';

/** Whether a file whose name promises no table is one all the same, and not prose, a log or code. */
export function isPlainlyTable(trial: Trial): boolean {
  const { delimiter, skipSpaces } = trial.dialect;
  if (trial.width === 1) return false;
  const top = findTableTop(trial);
  const rows = trial.rows.filter((row) => row >= top.row);
  if (trial.rows[0] > top.row) rows.unshift(top.row);
  const names = trial.cells(top.row);
  const hasNames = top.header && top.isSure && names.length > 1 && names.every((name) => name.length <= 40);
  const evenness = shareOf(rows, (row) => trial.widthOf(row) === trial.width && !hasBadQuote(trial, row));
  const titles = trial.rows.length - rows.length;
  if (rows.length < 2 || titles > rows.length || evenness < (hasNames ? 0.7 : 0.95)) return false;
  // Indents and final semicolons make empty cells.
  const body = spread(rows, 20).map((row) => trial.cells(row));
  if (shareOf(body, (cells) => cells.filter((cell) => cell.trim()).length > 1) < 0.7) return false;
  if (delimiter === '\t') return hasNames || titles === 0 || trial.width > 2;
  if (cellsFit(trial) < 0.75) return false;
  if (' :='.includes(delimiter)) return hasNames && titles === 0 && trial.width > 2 && rows.length > 2;
  const isProse = shareOf(body.flat(), (cell) => cell.trim().split(' ').length > 3) > 0.25;
  if (hasNames) return !(skipSpaces && isProse);
  if (titles > 0 || isProse) return false;
  const kinds = body.flat().map(kindOf);
  if (shareOf(kinds, (kind) => kind === 'email') * trial.width > 0.8) return true;
  if (rows.length < 3 || (skipSpaces && delimiter === ',')) return false;
  const isOneValue = shareOf(spread(rows, 20), (row) => isValue(kindOf(trial.line(row)))) > 0.9;
  // A log's time has a comma before its thousandths.
  const cutsTime = body.every((cells) => /:\d\d$/.test(cells[0]) && /^\d{3}\D/.test(cells[1] ?? ''));
  return !isOneValue && !cutsTime && (trial.width > 2 || delimiter !== ',' || shareOf(kinds, isValue) >= 0.4);
}
