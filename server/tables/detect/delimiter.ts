import type { Read } from '../../../shared/recipe/read.ts';
import { isValue, kindOf } from './cell-kinds.ts';
import { isColumnName } from './column-words.ts';
import { holds, tryDelimiter } from './quotes.ts';
import { findTableTop } from './table-top.ts';
import { shareOf, spread } from './tally.ts';
import type { Sample, Trial } from './trial.ts';
import { isBeyondChance, tryUnusualDelimiters } from './unusual.ts';

/** Each usual delimiter, with a weight that is higher the more seldom it stands in ordinary text. */
const USUAL = new Map([
  [',', { weight: 1, words: 'commas' }],
  [';', { weight: 1.02, words: 'semicolons' }],
  ['\t', { weight: 1.1, words: 'tabs' }],
  ['|', { weight: 1, words: 'upright bars' }],
]);
const UNUSUAL_WEIGHT = 0.85;
const JUDGED_CELLS = 120;
/** A rival that scores more than this share of the best is worth a doubt. */
const CLOSE_SHARE = 0.93;

const judgedRows = (trial: Trial): number[] => spread(trial.rows, Math.max(Math.ceil(JUDGED_CELLS / trial.width), 6));

/** From 0, for a cell that was surely cut in the wrong place, to 1 for a number, date or address. */
function cellFit(written: string): number {
  const cell = written.trim();
  if (/^(".*"|'[^']*')$/s.test(cell) && !/[^"]"[,;\t|]"[^"]/.test(cell)) return 1;
  if (/\t|^"|"[,;|]|[,;|]"/.test(cell)) return 0.1;
  // Quotes are doubled only inside a quoted cell, so this is a piece of one.
  if (/[^"]""|""[^"]/.test(cell)) return 0.3;
  if (/[;|]|,(?! )/.test(cell)) return /[;|]/.test(cell) || !isValue(kindOf(cell)) ? 0.45 : 1;
  if (cell.length < 200 && /^[^([{]*[)\]}]|[([{][^)\]}]*$|^'[^']*$|^[^']*'$/.test(cell)) return 0.5;
  return isValue(kindOf(cell)) ? 1 : 0.85;
}

/** How much the cells look like whole values, from 0 to 1. */
export function cellsFit(trial: Trial): number {
  const cells = judgedRows(trial)
    .flatMap((row) => trial.writtenCells(row))
    .filter((cell) => cell.trim());
  return cells.reduce((sum, cell) => sum + cellFit(cell), 0) / Math.max(cells.length, 1);
}

/** The line from which rows have the usual width. The true delimiter also splits the header, so it starts first. */
function firstEvenLine(trial: Trial): number {
  const isUsual = (row: number): boolean => trial.widthOf(row) === trial.width;
  const row = trial.rows.find((_, index) => trial.rows.slice(index, index + 3).every(isUsual));
  return row === undefined ? Number.POSITIVE_INFINITY : trial.batch.lines[row];
}

/** Each factor is 1 at best. More columns are more evidence, and a space after every delimiter suggests prose. */
function score(trial: Trial, earliestLine: number, likely: string): number {
  const { delimiter, skipSpaces } = trial.dialect;
  const rowsFit = (trial.evenness + trial.splitShare) / 2;
  const proseFit = skipSpaces && ',;:'.includes(delimiter) ? 0.92 : 1;
  const startFit = firstEvenLine(trial) <= earliestLine ? 1 : 0.8;
  const widthFit = 1 - 0.2 / trial.width;
  const weight = USUAL.get(delimiter)?.weight ?? (isBeyondChance(trial) ? 1 : UNUSUAL_WEIGHT);
  return rowsFit * cellsFit(trial) * proseFit * startFit * widthFit * weight * (delimiter === likely ? 1.05 : 1);
}

function splitLines(trial: Trial): string[] {
  const rows = trial.rows.filter((row) => trial.widthOf(row) > 1);
  return spread(rows, 20).map((row) => trial.line(row));
}

/** Tells a table from one column whose values happen to hold the delimiter. */
function splitsIntoColumns(trial: Trial): boolean {
  if (trial.width === 1) return false;
  const [first, second] = trial.rows;
  const { splitShare } = trial;
  if (trial.widthOf(first) > 1 && splitShare >= (trial.dialect.delimiter === '\t' ? 0.2 : 0.5)) return true;
  const top = findTableTop(trial);
  const namesColumns = top.header && trial.widthOf(top.row) > 1 && top.isSure;
  if (splitShare < 0.5) {
    // A header over rows that leave out their last cells, or a table among notes.
    if (namesColumns && trial.cells(top.row).every(isColumnName)) return true;
    if (trial.widthOf(first) === 1) return namesColumns && splitShare * trial.rows.length >= 3;
    const isTitle = trial.dialect.skipSpaces || second > first + 1 || isColumnName(trial.line(second));
    return trial.cells(first).every(isColumnName) || (top.header && top.row === first && !isTitle);
  }
  if (namesColumns || trial.dialect.delimiter === '\t') return true;
  // The first line is whole: either a title, or the name of a column of such as "Smith, Ann" or "1,50".
  const wholeValues = shareOf(splitLines(trial), (line) => /^(number|date)$/.test(kindOf(line)));
  if (wholeValues > 0.9) return false;

  const isProse = shareOf(judgedRows(trial), (row) => trial.writtenCells(row)[1]?.startsWith(' ')) > 0.5;
  if (isProse || isColumnName(trial.line(first))) return trial.width > 3 && trial.evenness > 0.8;
  // A lone value may be a row like the others or, over many even rows, their count or date.
  return trial.width > 2 || second > first + 1 || trial.evenness > (isValue(kindOf(trial.line(first))) ? 0.85 : 0.7);
}

/** Whether the commas in a file of one column belong to its values, as in "Smith, Ann" and "1,50". */
function cutsValues(trial: Trial): boolean {
  return shareOf(splitLines(trial), (line) => !line.includes('@') && (/, /.test(line) || isValue(kindOf(line)))) >= 0.5;
}

const leavesNoQuestion = (trial: Trial): boolean =>
  trial.evenness === 1 && trial.width > 2 && !trial.dialect.skipSpaces && cellsFit(trial) > 0.8;

const inWords = (delimiter: string): string => USUAL.get(delimiter)?.words ?? `“${delimiter}”`;

function rank(trials: Trial[], likely: string): { trial: Trial; score: number }[] {
  const earliestLine = Math.min(...trials.filter((trial) => trial.evenness > 0.5).map(firstEvenLine));
  return trials
    .map((trial) => ({ trial, score: score(trial, earliestLine, likely) }))
    .sort((a, b) => b.score - a.score);
}

/** Reads a sample with the delimiter that explains it best, or with none. `likely` is the one that its name suggests. */
export function chooseDelimiter(sample: Sample, likely: string, read: Read): { trial: Trial; doubts: string[] } {
  const usual = [...USUAL.keys()]
    .filter((delimiter) => delimiter !== read.quote && holds(sample, delimiter))
    .map((delimiter) => tryDelimiter(sample, delimiter, read));
  const tables = usual.filter(splitsIntoColumns);
  if (tables.length === 1 && leavesNoQuestion(tables[0])) return { trial: tables[0], doubts: [] };

  const oneColumn = tryDelimiter(sample, '', read);
  const hasTable = tables.some((trial) => trial.splitShare >= 0.9);
  const [best, rival] = rank([...tables, ...tryUnusualDelimiters(oneColumn, read, hasTable)], likely);
  if (!best) {
    const expected = likely && likely !== read.quote ? tryDelimiter(sample, likely, read) : oneColumn;
    const trial = cutsValues(expected) ? oneColumn : expected;
    const passedOver = usual.find(
      (other) => other.dialect.delimiter !== trial.dialect.delimiter && other.width > 1 && other.evenness >= 0.5,
    );
    const doubt = passedOver && `Read as one column, though many lines hold ${inWords(passedOver.dialect.delimiter)}.`;
    return { trial, doubts: doubt ? [doubt] : [] };
  }
  if (!rival || rival.score < best.score * CLOSE_SHARE) return { trial: best.trial, doubts: [] };
  const [chosen, other] = [best, rival].map(({ trial }) => inWords(trial.dialect.delimiter));
  return { trial: best.trial, doubts: [`The cells are split at ${chosen}, but ${other} would fit too.`] };
}
