import { areFormsOfOneName, isFirstName } from './first-names.ts';
import { DIFFERENT, FAINT, type Level, PART, SAME, TYPO, VARIANT } from './levels.ts';
import { isTypo, mapOf, setOf, withinSlips, wordsOf } from './text.ts';

export interface PersonName {
  firstName: string;
  middleName: string;
  surname: string;
  /** `m` or `f`, where a title or a column tells. */
  sex: string;
  /** What sets apart two of one name: `jr`, `sr`, `iii`, or `couple` for a row that names two people. */
  suffix: string;
}

/** The folded cells of a row's name columns. */
export type NameCells = Record<'name' | 'firstName' | 'middleName' | 'surname' | 'title', string>;

const TITLES = mapOf(`mr=m mister=m master=m sir=m lord=m herr=m monsieur=m fr=m mrs=f ms=f miss=f dame=f lady=f frau=f
  mme=f mlle=f madame=f sra=f mx= dr= doctor= prof= professor= rev= revd= reverend= hon= capt= col= sgt= cllr=`);
const SEXES = mapOf('m=m male=m man=m boy=m f=f w=f female=f woman=f girl=f');
const SUFFIXES = mapOf('jr=jr jnr=jr junior=jr sr=sr snr=sr senior=sr ii=ii iii=iii iv=iv 2nd=ii 3rd=iii');
const LETTERS_AFTER = setOf('phd md esq obe mbe cbe bsc msc mba cpa dds qc kc mp');
const PARTICLES = setOf('van von der den de del della di da dos du la le el al bin ibn ter ten st mc mac');
const COUPLE = /\S\s*(?:&|\+|\s(?:and|und|et)\s)\s*\S/;
const UNSPACED_NAME = /^[\p{sc=Han}\p{sc=Hangul}]{2,4}$/u;

export const isTitle = (word: string): boolean => TITLES.has(word);
export const isTitleOrSex = (word: string): boolean => TITLES.has(word) || SEXES.has(word) || SUFFIXES.has(word);

/** The words of the name itself. What titles and suffixes tell goes into `name`. */
function bareWords(text: string, name: PersonName, isSurname = false): string[] {
  if (text === '') return [];
  if (COUPLE.test(text)) name.suffix = 'couple';
  const words = wordsOf(text.replace(/\(.*?\)/g, ' ')).filter((word) => word !== 'and');
  // Lord and Senior are surnames too.
  while (words.length > (isSurname ? 1 : 0) && TITLES.has(words[0])) {
    const sex = TITLES.get(words.shift() as string) as string;
    name.sex ||= sex;
  }
  for (let last = words.length - 1; last > 0; last--) {
    if (!SUFFIXES.has(words[last]) && !LETTERS_AFTER.has(words[last])) break;
    const suffix = SUFFIXES.get(words.pop() as string);
    name.suffix ||= suffix ?? '';
  }
  return words;
}

/** The first names, and then the surname. */
function splitWhole(text: string, name: PersonName): [string[], string[]] {
  if (UNSPACED_NAME.test(text)) return [[text.slice(1)], [text[0]]];
  const [before, ...rest] = text.split(',');
  const after = wordsOf(rest.join(' '));
  if (after.some((word) => !SUFFIXES.has(word) && !LETTERS_AFTER.has(word))) {
    return [bareWords(rest.join(' '), name), bareWords(before, name, true)];
  }
  // A double-barrelled surname is one word.
  const words = bareWords(text.replace(/(\s\p{L}+)-(?=\p{L}+(?:$|,|\s[js]n?r\b))/u, '$1'), name);
  let start = words.length - 1;
  while (start > 1 && PARTICLES.has(words[start - 1])) start--;
  return [words.slice(0, Math.max(start, 0)), words.slice(start)];
}

export function readName(cells: NameCells): PersonName {
  const name: PersonName = { firstName: '', middleName: '', surname: '', sex: '', suffix: '' };
  for (const word of cells.title === '' ? [] : wordsOf(cells.title)) {
    name.sex ||= TITLES.get(word) ?? SEXES.get(word) ?? '';
    name.suffix ||= SUFFIXES.get(word) ?? '';
  }
  if (COUPLE.test(cells.title)) name.suffix = 'couple';
  let first = bareWords(cells.firstName, name);
  let last = bareWords(cells.surname, name, true);
  if (first.length === 0 || last.length === 0) {
    // A whole name is often typed into one of the two columns.
    const whole = cells.name || (first.length + last.length > 1 ? cells.firstName + cells.surname : '');
    const isSurnameOnly = !cells.name && PARTICLES.has(last[0]);
    if (whole && !isSurnameOnly) [first, last] = splitWhole(whole, name);
  }
  name.firstName = first[0] ?? '';
  name.middleName = first[1] ?? wordsOf(cells.middleName)[0] ?? '';
  name.surname = last.join('');
  return name;
}

/** What turns a man's name into a woman's, or one name into its sibling's. */
const OTHER_ENDING = /^(?:[aeio]|[ln]?[ae]|ia|ie|in[ae]|an+[ae]?|ett[ae])$/;
const ENDS_IN_VOWEL = /[aeiouy]\b/;
const PET_ENDING = /(.)\1?(?:ie|ey|y)$/;

function comparePrefix(short: string, long: string): Level {
  if (short.length === 1) return PART;
  const isOwnName = OTHER_ENDING.test(long.slice(short.length)) || (isFirstName(short) && isFirstName(long));
  if (isOwnName || short.length === 2) return FAINT;
  return long.length - short.length === 1 ? TYPO : PART;
}

/** Twins are often named alike, so a slip counts only where it does not make another name. */
export function compareFirstNames(a: string, b: string): Level {
  if (a === b) return a.length === 1 && a <= 'z' ? PART : SAME;
  if (areFormsOfOneName(a, b)) return VARIANT;
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  if (long.startsWith(short)) return comparePrefix(short, long);
  if (long.length < 3 || short.length < 2) return DIFFERENT;
  if (withinSlips(a, b, 1)) {
    const known = Number(isFirstName(a)) + Number(isFirstName(b));
    const isSwap = a.length === b.length && [...a].sort().join() === [...b].sort().join();
    if (known === 2 || long.length < 4) return FAINT;
    if (known === 1 && isSwap) return TYPO;
    if (/\d/.test(a + b)) return TYPO;
    const endsAlike = a[0] === b[0] && (a.at(-1) === b.at(-1) || (long.length > 5 && !ENDS_IN_VOWEL.test(`${a} ${b}`)));
    return endsAlike && (known === 1 || long.length > 5) ? TYPO : FAINT;
  }
  if (a[0] !== b[0]) return DIFFERENT;
  if (long.length >= 6 && withinSlips(a, b, 2)) return FAINT;
  const stem = short.replace(PET_ENDING, '$1');
  return stem.length >= 3 && long.startsWith(stem) ? FAINT : DIFFERENT;
}

export function compareSurnames(a: string, b: string): Level {
  if (a === b) return SAME;
  if (isTypo(a, b)) return TYPO;
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  if (long.startsWith(short) ? short.length !== 2 : short.length > 3 && long.endsWith(short)) return PART;
  return withinSlips(a, b, long.length >= 6 ? 2 : 1) ? FAINT : DIFFERENT;
}
