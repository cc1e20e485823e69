const PRINTABLE_ASCII = /^[ -~]*$/;
const ZERO_WIDTH = /[\u00AD\u180E\u200B-\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF]/g;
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

/** The form in which two texts that match loosely are equal. */
export function loose(text: string): string {
  if (PRINTABLE_ASCII.test(text)) return text.trim().toLowerCase();
  return foldCase(text.replace(ZERO_WIDTH, '').trim().normalize('NFC')).normalize('NFC');
}

/** Whether it loosely matches the empty text. */
export const isBlank = (text: string): boolean => !VISIBLE.test(text);
