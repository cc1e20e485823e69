import type { Read } from '../../../shared/recipe/read.ts';
import { codecFor } from '../encodings.ts';
import type { Dialect } from '../layout.ts';
import { STRAY_QUOTE, UNCLOSED_QUOTE } from '../scanner.ts';
import { shareOf, spread } from './tally.ts';
import { type Sample, Trial } from './trial.ts';

const JUDGED_ROWS = 40;

export function holds({ bytes, encoding }: Sample, text: string): boolean {
  const encoded = codecFor(encoding).encode(text);
  return encoded !== undefined && bytes.includes(encoded);
}

export const hasBadQuote = (trial: Trial, row: number): boolean =>
  (trial.batch.flags[row] & (STRAY_QUOTE | UNCLOSED_QUOTE)) !== 0;

/** Higher where rows are of one width and their quotes pair up. */
function soundness(trial: Trial): number {
  const endsInQuotes = !trial.sample.isWhole && trial.batch.nextLine - trial.positionOf(trial.count).line > 50;
  return trial.evenness - shareOf(trial.rows, (row) => hasBadQuote(trial, row)) - (endsInQuotes ? 1 : 0);
}

const varied = (trial: Trial, change: Partial<Dialect>): Trial =>
  new Trial(trial.sample, { ...trial.dialect, ...change });

const someWrittenCells = (trial: Trial): string[] =>
  spread(trial.rows, JUDGED_ROWS).flatMap((row) => trial.writtenCells(row));

const isWrapped = (cell: string, quote: string): boolean =>
  cell.trim().length > 1 && cell.trimStart().startsWith(quote) && cell.trimEnd().endsWith(quote);

function withSpacesSkipped(trial: Trial): Trial {
  const { delimiter, quote } = trial.dialect;
  if (!delimiter || !holds(trial.sample, `${delimiter} `)) return trial;
  if (delimiter === ' ' || (quote && holds(trial.sample, `${delimiter} ${quote}`))) {
    const skipping = varied(trial, { skipSpaces: true });
    const gain = soundness(skipping) - soundness(trial);
    const opensQuotes = (cell: string): boolean => cell[0] === ' ' && isWrapped(cell, quote);
    if (gain > 0 || (gain === 0 && quote && someWrittenCells(trial).some(opensQuotes))) return skipping;
    if (gain < 0) return trial;
  }
  const usualRows = spread(trial.rows, JUDGED_ROWS / 4).filter((row) => trial.widthOf(row) === trial.width);
  const laterCells = usualRows.flatMap((row) => trial.writtenCells(row).slice(1)).filter((cell) => cell !== '');
  return shareOf(laterCells, (cell) => cell[0] === ' ') >= 0.9 ? varied(trial, { skipSpaces: true }) : trial;
}

function withSingleQuotes(trial: Trial): Trial {
  const { delimiter } = trial.dialect;
  const opensCell = delimiter && (holds(trial.sample, `${delimiter}'`) || holds(trial.sample, `${delimiter} '`));
  if (!opensCell && !holds(trial.sample, `'${delimiter}`)) return trial;
  const single = varied(trial, { quote: "'" });
  const cells = someWrittenCells(single);
  const wrapped = shareOf(cells, (cell) => isWrapped(cell, "'"));
  const opened = shareOf(cells, (cell) => cell.trimStart().startsWith("'"));
  if (wrapped <= shareOf(cells, (cell) => isWrapped(cell, '"')) || wrapped < opened * 0.8) return trial;
  // Apostrophes also start names ('t Hart) and Excel's text cells ('007), so they must explain something.
  const swallowsRows = single.rows.length < trial.rows.length && trial.evenness === 1;
  if (swallowsRows) return trial;
  const rowsWithQuotes = shareOf(spread(single.rows, JUDGED_ROWS), (row) => single.line(row).includes("'"));
  const gain = single.evenness - trial.evenness;
  return gain > 0 || (gain === 0 && rowsWithQuotes >= 0.5) ? single : trial;
}

function withBackslashes(trial: Trial): Trial {
  const { quote } = trial.dialect;
  if (!quote || !holds(trial.sample, `\\${quote}`)) return trial;
  const escaping = varied(trial, { escape: 'backslash' });
  return soundness(escaping) > soundness(trial) ? escaping : trial;
}

/** Database dumps with tabs or pipes often quote nothing, and two of their inch marks would join the rows between. */
function withoutQuotes(trial: Trial): Trial {
  const { lines } = trial.batch;
  const joinsLines = (row: number): boolean =>
    trial.batch.flags[row] === STRAY_QUOTE && trial.positionOf(row + 1).line > lines[row] + 1;
  if (',;'.includes(trial.dialect.delimiter) || !trial.rows.some(joinsLines)) return trial;
  const plain = varied(trial, { quote: '' });
  const quotedShare = shareOf(someWrittenCells(plain), (cell) => isWrapped(cell, '"'));
  return plain.evenness === 1 && quotedShare < 0.1 ? plain : trial;
}

/** Reads a sample with one delimiter, and the quotes, escapes and spaces that suit it best. */
export function tryDelimiter(sample: Sample, delimiter: string, read: Read): Trial {
  const { quote = delimiter === '"' ? '' : '"', escape: escapeStyle = 'double', skipSpaces = false } = read;
  let trial = new Trial(sample, { delimiter, quote, escape: escapeStyle, skipSpaces });
  if (read.skipSpaces === undefined) trial = withSpacesSkipped(trial);
  if (read.quote === undefined && delimiter !== "'") trial = withSingleQuotes(trial);
  if (read.escape === undefined) trial = withBackslashes(trial);
  return read.quote === undefined ? withoutQuotes(trial) : trial;
}
