import type { Column } from '../recipe/fields.ts';
import type { Formula, Place, Take } from '../recipe/formula.ts';
import { finderOf, placeAmong } from './places.ts';
import { styler } from './styles.ts';

export const inputsOf = (formulas: Formula[]): Column[] => [
  ...new Set(formulas.flat().flatMap((piece) => (typeof piece === 'string' ? [] : piece.from))),
];

/** Composed, and with plain spaces, as a person would type it. */
export const asTyped = (text: string): string => text.normalize('NFC').replace(/\s/g, ' ');

/** `edge` is where a text starts or ends. */
function locator(place: Place | undefined, edge: (text: string) => number): (text: string) => number | undefined {
  if (!place) return edge;
  const find = finderOf(place);
  return (text) => placeAmong(find(text), place) ?? (place.optional ? edge(text) : undefined);
}

function taker(take: Take): (text: string) => string | undefined {
  const [findStart, findEnd] = [locator(take.start, () => 0), locator(take.end, ({ length }) => length)];
  const style = styler(take);
  return (text) => {
    const [start, end] = [findStart(text), findEnd(text)];
    return start === undefined || end === undefined ? undefined : style(text.slice(start, end).trim());
  };
}

/** Prepares a formula for rows whose cells are those of `inputs`, as typed. It gives nothing for a row that it does not fit. */
export function runnerOf(formula: Formula, inputs: Column[]): (cells: string[]) => string | undefined {
  const pieces = formula.map((piece): ((cells: string[]) => string | undefined) => {
    if (typeof piece === 'string') return () => piece;
    const [take, input] = [taker(piece), inputs.indexOf(piece.from)];
    return (cells) => take(cells[input]);
  });
  return (cells) => {
    const texts = pieces.map((piece) => piece(cells));
    return texts.includes(undefined) ? undefined : texts.join('');
  };
}
