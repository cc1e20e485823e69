import type { Column } from '../recipe/fields.ts';
import type { Formula, Marker, Place, Style, Take } from '../recipe/formula.ts';

const KINDS: Record<Marker, string> = {
  number: 'number',
  amount: 'amount',
  year: 'year',
  date: 'date',
  month: 'month',
  word: 'word',
  letters: 'run of letters',
  code: 'word or number',
  hump: 'part of the joined words',
};
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'];
const CASE_WORDS = {
  lower: 'in small letters',
  upper: 'in capitals',
  title: 'with a capital for each word',
  sentence: 'with one capital',
  camel: 'with a capital for each later word',
};
const ORDER_WORDS = { dmy: '', mdy: ', read with the month first', ymd: ', read with the year first' };

const quoted = (text: string): string => (text === ' ' ? 'space' : `“${text}”`);

function markerWords({ text, kind, nth }: Place): string {
  const ordinal = ORDINALS[Math.abs(nth) - 1] ?? `${Math.abs(nth)}th`;
  return `the ${nth > 0 ? ordinal : nth === -1 ? 'last' : `${ordinal} last`} ${kind ? KINDS[kind] : quoted(text ?? '')}`;
}

function partWords({ start, end }: Take, source: string): string {
  if (!start && !end) return source;
  if (start?.side === 'before' && end?.side === 'after' && markerWords(start) === markerWords(end)) {
    return `${markerWords(start)} of ${source}`;
  }
  const bound = (word: string, place: Place): string =>
    ` ${word} ${markerWords(place)}${place.optional ? ' (if any)' : ''}`;
  const from = start ? bound(start.side === 'before' ? 'from' : 'after', start) : '';
  return source + from + (end ? bound(end.side === 'before' ? 'up to' : 'through', end) : '');
}

function charactersWords([first, count]: [number, number]): string {
  const some = count === 1 ? 'character' : `${count} characters`;
  if (first === 1 || first === -count) return `the ${first === 1 ? 'first' : 'last'} ${some} of `;
  return `characters ${first} to ${first + count - 1} of `;
}

const styleWords = (style: Style): (string | false | undefined)[] => [
  style.date && `as a date written ${style.date.format}${ORDER_WORDS[style.date.order]}`,
  style.digits !== undefined &&
    (style.digits === 1 ? 'without zeros in front' : `with at least ${style.digits} digits`),
  style.humps && 'parted at its capitals',
  style.accents && (style.accents === 'german' ? 'with ae, oe and ue for umlauts' : 'without accents'),
  style.case && CASE_WORDS[style.case],
  style.join &&
    `with ${style.join.with ? quoted(style.join.with).replace(/^space/, 'spaces') : 'nothing'} between its words`,
];

/** A phrase for each piece. `nameOf` says what an input is called. */
export const formulaWords = (formula: Formula, nameOf: (input: Column) => string): string[] =>
  formula.map((piece) => {
    if (typeof piece === 'string') return piece === ' ' ? 'a space' : quoted(piece);
    const cut = piece.initials ? 'the initials of ' : piece.characters ? charactersWords(piece.characters) : '';
    return [cut + partWords(piece, nameOf(piece.from)), ...styleWords(piece)].filter(Boolean).join(', ');
  });
