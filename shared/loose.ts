const PRINTABLE_ASCII = /^[ -~]*$/;
const ZERO_WIDTH = /[\u00AD\u180E\u200B-\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF]/g;
const WIDE_SPACES = /[^\S\0-\x7f]/g;
const BREAKS = /\r\n|[\t-\r]/g;
const VISIBLE = new RegExp(`[^\\s${ZERO_WIDTH.source.slice(1)}`);
// Lower-casing a whole text leaves these apart from letters that simple case folding joins them with.
const FOLDS_FURTHER = /\p{Changes_When_Casefolded}/gu;
// Lower-casing gives İ a second character; simple folding leaves it alone.
const DOTTED_CAPITAL_I = 'İ';

function foldFurther(letter: string): string {
  const folded = letter.toUpperCase().toLowerCase();
  return folded.length === letter.length ? folded : letter;
}

/** Unicode simple case folding: one character for one, so `Maße` is not `Masse`, nor `kır` `kir`. */
export function foldCase(text: string): string {
  if (text.includes(DOTTED_CAPITAL_I)) return text.split(DOTTED_CAPITAL_I).map(foldCase).join(DOTTED_CAPITAL_I);
  return text.toLowerCase().replace(FOLDS_FURTHER, foldFurther);
}

/** A text without what a reader cannot see or does not mind: case, composition, zero width and the kind of space. */
export const folded = (text: string): string =>
  foldCase(text.replace(ZERO_WIDTH, '').replace(WIDE_SPACES, ' ').normalize('NFC')).normalize('NFC');

/** The form in which two texts that match loosely are equal. */
export function loose(text: string): string {
  const plain = PRINTABLE_ASCII.test(text) ? text.toLowerCase() : folded(text).replace(BREAKS, ' ');
  return unguarded(plain.trim());
}

/** Exports write `="007"` or `'007` to keep Excel from dropping zeros or a plus. */
export const unguarded = (text: string): string =>
  text[0] === '=' || text[0] === "'" ? text.replace(/^="([^"]*)"$|^'(?=[\d+])/, '$1').trim() : text;

/** Whether it loosely matches the empty text. */
export const isBlank = (text: string): boolean => !VISIBLE.test(text) || (text.includes('="') && loose(text) === '');
