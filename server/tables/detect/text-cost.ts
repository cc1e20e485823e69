import { codecFor } from '../encodings.ts';
import type { CharacterSet, CodePage } from './languages.ts';

// Costs are as in languages.ts.
const ASCII_COST = 3;
const FOREIGN_LETTER_COST = 9;
const USUAL_SYMBOL_COST = 5;
const RARE_COST = 12;
const IMPOSSIBLE_COST = 25;
const COMMON_CHARACTER_CREDIT = 3;
/** The share of a language's letters that are its rarer ones. */
const RARER_SHARE = 0.2;

const USUAL_SYMBOLS = '€£¥°’‘“”„–—…•©®™«»§½¼µ²³×±·´ºª¿¡№\u00a0،';
const SYMBOLS_IN_WORDS = '’–—´·\u00a0';
/** Western letters with what seldom follows them. The same bytes are č, ń, ő, ă, ě and ı further east. */
const UNLIKELY_PAIRS = /è[aeiouk]|ñ[^aeiouáéíóú]|õ[^e]|ã[^oe]|[ìý]\p{L}/u;

interface Traits {
  character: string;
  small: string;
  isAscii: boolean;
  isLetter: boolean;
  isLatin: boolean;
  isCapital: boolean;
  isSmall: boolean;
  isVowel: boolean;
}

const knownTraits = new Map<string, Traits>();

function traitsOf(character: string): Traits {
  const known = knownTraits.get(character);
  if (known) return known;
  const isLetter = /[\p{L}\p{M}]/u.test(character) && !USUAL_SYMBOLS.includes(character);
  const traits = {
    character,
    small: character === 'İ' ? character : character.toLowerCase(),
    isAscii: character < '\x80',
    isLetter,
    isLatin: isLetter && /\p{Script=Latin}|[\u0300-\u036f]/u.test(character),
    isCapital: /\p{Lu}/u.test(character),
    isSmall: isLetter && character !== 'ß' && /\p{Ll}/u.test(character),
    isVowel: /^[aeiouyæøœı]/i.test(character.normalize('NFD')),
  };
  knownTraits.set(character, traits);
  return traits;
}

const traitsByEncoding = new Map<string, Traits[]>();

function traitsOfBytes(encoding: string): Traits[] {
  const traits =
    traitsByEncoding.get(encoding) ??
    Array.from({ length: 256 }, (_, byte) => traitsOf(codecFor(encoding).decode(Buffer.of(byte), 0, 1)));
  traitsByEncoding.set(encoding, traits);
  return traits;
}

function symbolCost(before: Traits, { character }: Traits, after: Traits): number {
  if (character <= '\x9f' || character === '\ufffd') return IMPOSSIBLE_COST;
  const cost = USUAL_SYMBOLS.includes(character) ? USUAL_SYMBOL_COST : RARE_COST;
  if (SYMBOLS_IN_WORDS.includes(character)) return cost + (!before.isLetter && after.isLetter ? 2 : 0);
  if (before.isLetter && after.isLetter) return cost + 7;
  if (before.isLetter && '¿¡„'.includes(character)) return cost + 5;
  return cost + (after.isLetter && !'‘“„«¿¡µ°'.includes(character) ? 3 : 0);
}

/** What it costs that a letter stands where it does, whatever the language. */
function placeCost(before: Traits, letter: Traits, after: Traits): number {
  let cost = 0;
  if (letter.isCapital && before.isSmall) cost += 7;
  else if (letter.isCapital && before.isCapital) cost += after.isSmall ? 5 : 0;
  else if (letter.isCapital) cost += 1;
  if (letter.isSmall && after.isCapital && after.isAscii) cost += 5;
  if (!before.isLetter && !after.isLetter) cost += 3;
  if (!letter.isLatin)
    return cost + (before.isLatin ? 6 : 0) + (after.isLatin ? 6 : 0) + misplacedEnding(letter, after);
  if (before.small === letter.small && letter.isVowel) return cost;
  if (UNLIKELY_PAIRS.test(letter.small + after.small)) cost += 2.5;
  // Most letters of a Latin word are ASCII, and vowels and consonants take turns.
  cost += before.isLetter && !before.isAscii ? 2 : 1;
  const likeNeighbours = [before, after].filter(
    (other) => other.isLetter && other.small !== letter.small && other.isVowel === letter.isVowel,
  ).length;
  return cost + [0, 0.7, 3][likeNeighbours];
}

/** Greek, Hebrew and Arabic have letters that only end a word. */
const misplacedEnding = (letter: Traits, after: Traits): number =>
  after.isLetter && 'ςםןךףץةى'.includes(letter.character) ? 6 : 0;

function languageCost(language: string, letterCounts: Map<string, number>): number {
  const [common, rarer] = language.split(' ');
  const commonCost = Math.log(common.length / (1 - RARER_SHARE));
  const rarerCost = Math.log(Math.max(rarer.length, common.length) / RARER_SHARE);
  let cost = 0;
  for (const [letter, count] of letterCounts) {
    cost += count * (common.includes(letter) ? commonCost : rarer.includes(letter) ? rarerCost : FOREIGN_LETTER_COST);
  }
  return cost;
}

/** How unlikely `words` are as text in a one-byte encoding. They begin and end with a space. */
export function codePageCost(words: Buffer, { encoding, rarity, languages }: CodePage): number {
  const traits = traitsOfBytes(encoding);
  const letterCounts = new Map<string, number>();
  let cost = rarity;
  for (let at = 0; at < words.length; at++) {
    const here = traits[words[at]];
    if (here.isAscii) cost += ASCII_COST;
    else if (!here.isLetter) cost += symbolCost(traits[words[at - 1]], here, traits[words[at + 1]]);
    else {
      cost += placeCost(traits[words[at - 1]], here, traits[words[at + 1]]);
      letterCounts.set(here.small, (letterCounts.get(here.small) ?? 0) + 1);
    }
  }
  return cost + Math.min(...languages.map((language) => languageCost(language, letterCounts)));
}

const isAsciiLetter = (byte: number): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;

/** The same for a Chinese, Japanese or Korean encoding. */
export function characterSetCost(words: Buffer, set: CharacterSet): number {
  let cost = set.rarity;
  // Node's decoder is enough to judge by, and spares loading the large tables of encodings that lose.
  for (const character of new TextDecoder(set.encoding).decode(words)) {
    if (character === '\ufffd') cost += IMPOSSIBLE_COST;
    else if (set.common.includes(character)) cost -= COMMON_CHARACTER_CREDIT;
  }
  let followsLetter = false;
  for (let at = 0; at < words.length; at++) {
    const first = words[at];
    if (first < 0x80) {
      cost += ASCII_COST;
      followsLetter = isAsciiLetter(first);
      continue;
    }
    const isSingle = set.encoding === 'shift_jis' && first >= 0xa0 && first < 0xe0;
    const code = isSingle ? first : first * 256 + words[++at];
    const tier = set.tiers.find(([from, to]) => code >= from && code <= to);
    cost += (code & 0xff) < set.lowestSecondByte ? RARE_COST + 2 : (tier?.[2] ?? RARE_COST);
    cost += (followsLetter ? 4 : 0) + (isAsciiLetter(words[at + 1]) ? 4 : 0);
    followsLetter = false;
  }
  return cost;
}
