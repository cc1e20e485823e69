import { codecFor } from '../encodings.ts';
import { STRAY_QUOTE } from '../scanner.ts';
import { isValue, kindOf } from './cell-kinds.ts';
import { holds } from './quotes.ts';
import { glimpseOf, NO_DIALECT, type Sample, Trial } from './trial.ts';

const FEWEST_ROWS = 6;
const NAME = /(?:\p{L}[\p{L}\d_ ./()-]*|"\p{L}[\p{L}\d_ ./()-]*")/u.source;
/** Plain names with one of the usual delimiters between them. */
const ORDINARY_HEADER = new RegExp(`^${NAME}(?:([,;\\t|])${NAME}(?:\\1${NAME})*)?[\\r\\n]`, 'u');

/**
 * Most files are a plain header over even rows, with nothing to weigh. Recognising that with one short scan keeps a
 * preview of many files quick. `likely` is the delimiter of a file that has one column.
 */
export function tryAsOrdinary(sample: Sample, likely: string): Trial | undefined {
  const glimpse = glimpseOf(sample);
  const text = codecFor(sample.encoding).decode(glimpse.bytes, 0, glimpse.bytes.length);
  const header = ORDINARY_HEADER.exec(text);
  if (!header) return undefined;
  const delimiter = header[1] ?? likely;
  const hasOtherQuoting = text.includes(`${delimiter}'`) || text.includes(`${delimiter} "`) || holds(sample, '\\"');
  if (hasOtherQuoting || (!header[1] && /[;\t|]/.test(text))) return undefined;

  const trial = new Trial(glimpse, { ...NO_DIALECT, delimiter, quote: '"' });
  if (trial.count < FEWEST_ROWS) return undefined;
  for (let row = 0; row < trial.count; row++) {
    if (trial.widthOf(row) !== trial.widthOf(0) || trial.batch.flags[row] & STRAY_QUOTE) return undefined;
  }
  const [names, first, second] = [trial.cells(0), trial.cells(1), trial.cells(2)];
  // Spaces may follow the delimiter, or be it.
  const hasSpaces = first.length > 1 ? first[1].startsWith(' ') : first[0].includes(' ');
  if (hasSpaces || names.some((name) => isValue(kindOf(name)))) return undefined;
  const isOverValues = (_: string, column: number): boolean =>
    isValue(kindOf(first[column])) && isValue(kindOf(second[column]));
  return names.some(isOverValues) ? trial : undefined;
}
