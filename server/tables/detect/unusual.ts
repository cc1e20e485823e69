import type { Read } from '../../../shared/recipe/read.ts';
import { isAligned } from './aligned.ts';
import { isValue, kindOf } from './cell-kinds.ts';
import { hasBadQuote, tryDelimiter } from './quotes.ts';
import { findTableTop } from './table-top.ts';
import { shareOf, spread } from './tally.ts';
import type { Trial } from './trial.ts';

/** Any character but those that words, numbers, addresses and quotes are made of. */
const UNUSUAL = /[^\p{L}\p{N}\p{M}\p{Sc}\r\n,;\t|"'‘’“”.\-_@+/()[\]{}<>%\u00a0\u200b-\u200f\ufeff\ufffd\0]|\$/gu;
/** These stand several times over in sentences, times, paths and links. */
const OFTEN_IN_CELLS = ' :\\=&';
const MOST_CANDIDATES = 6;
const JUDGED_ROWS = 20;
const TIME_OF_DAY = /(^|[ T[])\d\d?:\d\d(:\d\d)?([ \]]|$)/;

const isQuoted = (cell: string): boolean => /^ *".*"$/s.test(cell);

/** Even rows in which quotes open and close right at the delimiter, which they seldom do at any other character. */
function bordersQuotes(trial: Trial): boolean {
  // Speech and names in quotes border spaces too.
  if (trial.dialect.delimiter === ' ' || trial.dialect.quote !== '"' || trial.width === 1) return false;
  const isSound = (row: number): boolean => {
    const cells = trial.writtenCells(row);
    const pairsUp = !hasBadQuote(trial, row) && cells.every((cell) => isQuoted(cell) || !cell.includes('"'));
    return trial.widthOf(row) === trial.width && pairsUp && cells.some(isQuoted);
  };
  return shareOf(spread(trial.rows, JUDGED_ROWS), isSound) >= 0.9;
}

/** Whether an unusual delimiter has such evidence that its rarity no longer counts against it. */
export function isBeyondChance(trial: Trial): boolean {
  if (bordersQuotes(trial)) return true;
  if (trial.width < 4 || OFTEN_IN_CELLS.includes(trial.dialect.delimiter)) return false;
  return shareOf(spread(trial.rows, JUDGED_ROWS), (row) => trial.cells(row).map(kindOf).some(isValue)) >= 0.5;
}

/** An unusual delimiter must split nearly every line alike, and not merely be a part of each value. */
function isPlain(trial: Trial): boolean {
  if (bordersQuotes(trial)) return true;
  if (trial.width === 1 || trial.rows.length < 2 || trial.evenness < 0.45) return false;
  const { delimiter } = trial.dialect;
  const top = findTableTop(trial);
  const rows = trial.rows.filter((row) => row >= top.row);
  const isUsual = (row: number): boolean => trial.widthOf(row) === trial.width;
  const hasNames = top.header && top.isSure;
  if (rows.length < 2 || rows.length < trial.rows.length / 2 || shareOf(rows, isUsual) < 0.9) return false;
  const startsEvenly = isUsual(rows[0]) && (rows[0] === trial.rows[0] || hasNames);
  if (!startsEvenly && !isBeyondChance(trial)) return false;
  const body = spread(rows.slice(1), JUDGED_ROWS);
  if (shareOf(body, (row) => trial.cells(row).filter(Boolean).length > 1) < 0.5) return false;
  if (delimiter === ':' && shareOf(body, (row) => TIME_OF_DAY.test(trial.line(row))) > 0.9) return false;
  const cells = body.flatMap((row) => trial.writtenCells(row));
  const hasFractions = cells.some((cell) => /^ *-?\d*\.\d+(e.\d+)?$/i.test(cell));
  const isOneValue = shareOf(body, (row) => isValue(kindOf(trial.line(row)))) > 0.5;
  if (delimiter !== ' ') return !isOneValue || (hasNames && delimiter !== ':' && trial.cells(rows[0]).every(Boolean));
  const values = shareOf(cells, (cell) => isValue(kindOf(cell)) || isQuoted(cell));
  if (isOneValue && !hasFractions) return hasNames && trial.cells(rows[0]).every((cell) => /^\S$/.test(cell));
  return values > 0.6 || (hasNames && values > 0.2 && trial.width > 2);
}

/** As in `port = 80`, where the spaces only set off the sign. */
function hasColumnOfSigns(trial: Trial): boolean {
  const rows = spread(trial.rows, JUDGED_ROWS).map((row) => trial.cells(row));
  return (rows[0] ?? []).some((_, column) => rows.every((cells) => /^[-=]?[=:>|]$/.test(cells[column] ?? '')));
}

/** Characters that stand in nearly every line, and the rarer ones of the first, since cells may span lines. */
function candidatesIn(lines: Trial): string[] {
  const texts = spread(lines.rows, 12).map((row) => lines.line(row).slice(0, 2000));
  const isEverywhere = (candidate: string): boolean => shareOf(texts, (text) => text.includes(candidate)) >= 0.6;
  const inFirst = (texts[0]?.match(UNUSUAL) ?? []).filter((candidate) => !OFTEN_IN_CELLS.includes(candidate));
  const common = [...new Set(texts[texts.length >> 1]?.match(UNUSUAL))].filter(isEverywhere);
  const candidates = [...new Set([...common, ...inFirst])];
  return candidates.filter((candidate) => candidate.length === 1).slice(0, MOST_CANDIDATES);
}

/** The readings with a delimiter other than the usual four for which the evidence is plain. `lines` has none. */
export function tryUnusualDelimiters(lines: Trial, read: Read, hasUsualTable: boolean): Trial[] {
  // Spaces and colons stand inside the cells of too many tables to compete with a delimiter that splits every row.
  const isAllowed = (delimiter: string): boolean =>
    delimiter !== read.quote && !(hasUsualTable && ' :'.includes(delimiter));
  return candidatesIn(lines)
    .filter(isAllowed)
    .flatMap((delimiter) => {
      const isPadding = delimiter === ' ' && read.skipSpaces !== false && isAligned(lines);
      const trial = tryDelimiter(lines.sample, delimiter, isPadding ? { ...read, skipSpaces: true } : read);
      const fits = (isPadding || isPlain(trial)) && !(delimiter === ' ' && hasColumnOfSigns(trial));
      return fits ? [trial] : [];
    });
}
