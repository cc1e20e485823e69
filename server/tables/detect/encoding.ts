import { isAscii, isUtf8 } from 'node:buffer';
import { readRange } from '../../work/file-io.ts';
import { codecFor } from '../encodings.ts';
import { CHARACTER_SETS, CODE_PAGES } from './languages.ts';
import { characterSetCost, codePageCost } from './text-cost.ts';

const CHUNK_BYTES = 64 * 1024;
/** How far past the first accent to look for more. */
const SEARCHED_BYTES = 4 * 1024 * 1024;
const ENOUGH_WORD_BYTES = 2000;
const ENOUGH_REPEATS = 500;
const LONGEST_WORD_BYTES = 400;
/** A rival reading that costs less than this much more is worth a doubt. */
const CLEAR_LEAD = 2.5;

export interface EncodingGuess {
  encoding: string;
  doubts: string[];
}

/** No encoding that is told apart here has such a byte inside a character, but for GB18030's rarest. */
const endsWord = (byte: number): boolean => byte < 0x40;

/** The words of a chunk that hold a byte beyond ASCII. */
function* accentedWords(chunk: Buffer): Generator<Buffer> {
  for (let at = 0; at < chunk.length; at++) {
    if (chunk[at] < 0x80) continue;
    let start = at;
    while (start > 0 && at - start < 20 && !endsWord(chunk[start - 1])) start--;
    while (at < chunk.length && !endsWord(chunk[at])) at++;
    yield chunk.subarray(start, at);
  }
}

/** A chunk that ends between two words where it can. */
function wholeWordsAt(location: string, offset: number): Buffer {
  const chunk = readRange(location, offset, CHUNK_BYTES);
  if (chunk.length < CHUNK_BYTES) return chunk;
  const lastBreak = chunk.findLastIndex(endsWord);
  return lastBreak < 0 ? withoutCutCharacter(chunk) : chunk.subarray(0, lastBreak + 1);
}

/** Leaves out a UTF-8 character that the end of `bytes` may have cut in two. */
export function withoutCutCharacter(bytes: Buffer): Buffer {
  const lastLead = bytes.subarray(-3).findLastIndex((byte) => byte >= 0xc0);
  return lastLead < 0 ? bytes : bytes.subarray(0, Math.max(bytes.length - 3, 0) + lastLead);
}

interface Evidence {
  /** Different words, each cut to a bearable length. */
  words: Buffer[];
  /** Their bytes beyond ASCII, in words that are sound UTF-8 and in the others. */
  soundBytes: number;
  badBytes: number;
}

/** Capped, so that one long damaged word cannot outvote the rest. */
const accentedBytes = (word: Buffer): number => Math.min(word.filter((byte) => byte >= 0x80).length, 20);

function gatherEvidence(location: string, from: number): Evidence {
  const evidence: Evidence = { words: [], soundBytes: 0, badBytes: 0 };
  const seen = new Set<string>();
  let [wordBytes, repeats, searched] = [0, 0, 0];
  for (let offset = from; searched < SEARCHED_BYTES; ) {
    const chunk = wholeWordsAt(location, offset);
    if (chunk.length === 0) break;
    offset += chunk.length;
    for (const word of isAscii(chunk) ? [] : accentedWords(chunk)) {
      const key = word.toString('latin1');
      if (seen.has(key)) repeats++;
      else {
        seen.add(key);
        evidence.words.push(word.subarray(0, LONGEST_WORD_BYTES));
        evidence[isUtf8(word) ? 'soundBytes' : 'badBytes'] += accentedBytes(word);
        wordBytes += Math.min(word.length, LONGEST_WORD_BYTES);
      }
      if (wordBytes > ENOUGH_WORD_BYTES || repeats > ENOUGH_REPEATS) return evidence;
    }
    if (seen.size > 0) searched += chunk.length;
  }
  return evidence;
}

const readAs = (word: Buffer, encoding: string): string => codecFor(encoding).decode(word, 0, word.length);
const shown = (word: Buffer, encoding: string): string => `“${readAs(word, encoding).replace(/^\|/, '').slice(0, 30)}”`;

function likeliestLegacyEncoding(words: Buffer[]): EncodingGuess {
  const space = Buffer.from(' ');
  const text = Buffer.concat([space, ...words.flatMap((word) => [word, space])]);
  const [best, ...rivals] = [
    ...CODE_PAGES.map((page) => ({ encoding: page.encoding, cost: codePageCost(text, page) })),
    ...CHARACTER_SETS.map((set) => ({ encoding: set.encoding, cost: characterSetCost(text, set) })),
  ].sort((a, b) => a.cost - b.cost);
  for (const rival of rivals.filter(({ cost }) => cost < best.cost + CLEAR_LEAD)) {
    const word = words.find((candidate) => readAs(candidate, best.encoding) !== readAs(candidate, rival.encoding));
    if (!word) continue;
    const readings = `${shown(word, best.encoding)} could also be ${shown(word, rival.encoding)}`;
    return {
      encoding: best.encoding,
      doubts: [`The encoding is a guess: ${readings}. Check the letters in the sample.`],
    };
  }
  return { encoding: best.encoding, doubts: [] };
}

/** Chooses the encoding of a file that has no mark, and whose first byte beyond ASCII is at or after `offset`. */
export function settleEncoding(location: string, offset: number): EncodingGuess {
  const { words, soundBytes, badBytes } = gatherEvidence(location, offset);
  // Other encodings seldom form UTF-8 by chance, and then only in short Chinese, Japanese or Korean words.
  if (soundBytes >= badBytes) return { encoding: 'utf-8', doubts: [] };
  const guess = likeliestLegacyEncoding(words.filter((word) => !isUtf8(word)));
  const isOneByte = CODE_PAGES.some(({ encoding }) => encoding === guess.encoding);
  const utf8Word = isOneByte && soundBytes > badBytes / 10 && words.find((word) => isUtf8(word));
  if (utf8Word) {
    const readings = `${shown(utf8Word, 'utf-8')} is read as ${shown(utf8Word, guess.encoding)}`;
    guess.doubts.push(`The file seems to mix two encodings: ${readings}. Such words will not match a list.`);
  }
  return guess;
}
