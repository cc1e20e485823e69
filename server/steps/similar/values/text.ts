const ASCII = /^[ -~]*$/;
const UNACCENTED: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
};
const PLACEHOLDER =
  /^(?:#?n\/?a|n\.a\.|none|null|nil|unknown|not (?:known|given|provided|available|applicable)|tb[acd]|x{3,}|[-?.0\s]*)$/;
/** Past this a cell is prose, and its start tells enough. */
const MOST_CHARACTERS = 200;

/** In lower case and without accents. What people type when they have nothing to type is blank. */
export function fold(cell: string): string {
  if (cell === '') return cell;
  let text = cell.slice(0, MOST_CHARACTERS).toLowerCase();
  if (!ASCII.test(text)) {
    text = text
      .normalize('NFKD')
      .replace(/[\u0300-\u036f\p{Cf}]/gu, '')
      .replace(/[ßæœøłđðþı]/g, (letter) => UNACCENTED[letter]);
  }
  text = text.trim();
  return PLACEHOLDER.test(text) ? '' : text;
}

const ONE_WORD = /^[a-z\d]+$/;

export const wordsOf = (text: string): string[] =>
  ONE_WORD.test(text) ? [text] : (text.replace(/['’`]/g, '').match(/[\p{L}\p{M}\p{N}]+/gu) ?? []);

export const squash = (text: string): string => text.replace(/[^\p{L}\p{M}\p{N}]+/gu, '');

export const digitsOf = (text: string): string => text.replace(/\D+/g, '');

export const setOf = (words: string): Set<string> => new Set(words.trim().split(/\s+/));

/** Reads `short=long` pairs. */
export const mapOf = (pairs: string): Map<string, string> =>
  new Map([...setOf(pairs)].map((pair) => pair.split('=') as [string, string]));

/** Whether so many slips turn one text into the other. A slip adds, drops or changes a letter, or swaps two. */
export function withinSlips(a: string, b: string, slips: number, fromA = 0, fromB = 0): boolean {
  if (Math.abs(a.length - fromA - (b.length - fromB)) > slips) return false;
  let i = fromA;
  let j = fromB;
  while (i < a.length && j < b.length && a.charCodeAt(i) === b.charCodeAt(j)) {
    i++;
    j++;
  }
  if (i === a.length || j === b.length) return true;
  if (slips === 0) return false;
  return (
    withinSlips(a, b, slips - 1, i + 1, j + 1) ||
    withinSlips(a, b, slips - 1, i + 1, j) ||
    withinSlips(a, b, slips - 1, i, j + 1) ||
    (a[i] === b[j + 1] && a[i + 1] === b[j] && withinSlips(a, b, slips - 1, i + 2, j + 2))
  );
}

/** One slip in a word, or two in a long one. */
export function isTypo(a: string, b: string): boolean {
  const length = Math.max(a.length, b.length);
  return length >= 4 && withinSlips(a, b, length >= 9 ? 2 : 1);
}

const letterPairs = new Uint8Array(4096);
const pairAt = (text: string, at: number): number => (text.charCodeAt(at) * 61 + text.charCodeAt(at + 1)) & 4095;

/** The share of the shorter text's pairs of letters that the other has too, in any order. */
export function overlap(a: string, b: string): number {
  let shared = 0;
  for (let at = 0; at < a.length - 1; at++) letterPairs[pairAt(a, at)]++;
  for (let at = 0; at < b.length - 1; at++) {
    const pair = pairAt(b, at);
    if (letterPairs[pair] === 0) continue;
    letterPairs[pair]--;
    shared++;
  }
  for (let at = 0; at < a.length - 1; at++) letterPairs[pairAt(a, at)] = 0;
  return shared / Math.max(1, Math.min(a.length, b.length) - 1);
}

/** Roughly how a word sounds, so that Philips and Fillips meet. */
export const soundOf = (word: string): string =>
  word
    .replace(/ph/g, 'f')
    .replace(/ck|[cq]/g, 'k')
    .replace(/z/g, 's')
    .replace(/(?!^)[aeiouyhw]/g, '')
    .replace(/(.)\1+/g, '$1');
