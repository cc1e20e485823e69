import { copyFolded, haveSameBytes } from './bytes';
import { reserve } from './layout';

// The memory of a `WordMatcher`: two tables by byte, the signs, the slots, the terms and the prefix, then the text.
// From each place where a term can start it hashes a word at a time, and the signs rule out nearly every word before a
// term's bytes are looked at.

export const IN_WORD: i32 = 1024;
const STARTS_TERM: i32 = IN_WORD + 256;
const SIGNS: i32 = STARTS_TERM + 256;
/** A sign: some term may end at this hash. */
const TERM_ENDS: u8 = 1;
/** A sign: some term may go on past it, with another word or sign. */
const GOES_ON: u8 = 2;
/** A term's start, its length and its number. An empty slot has no length. */
const SLOT_BYTES: u32 = 12;
const LF: u8 = 0x0a;

declare function onMatch(term: i32, end: i32): void;

let signShift: u32 = 0;
let slots: usize = 0;
let slotShift: u32 = 0;
let text: usize = 0;

/** Returns where the terms may begin. */
export function layOutWords(signBits: u32, slotBits: u32): usize {
  signShift = 32 - signBits;
  slotShift = 32 - slotBits;
  slots = SIGNS + (1 << signBits);
  const end = slots + (SLOT_BYTES << slotBits);
  reserve(<i32>end);
  return end;
}

function inWord(at: usize): u8 {
  return load<u8>(load<u8>(at), IN_WORD);
}

function mixed(hash: u32, at: usize): u32 {
  return (hash + load<u8>(at) + 1) * 0x9e3779b1;
}

function slotAt(hash: u32, tries: u32): usize {
  return slots + ((hash + (tries << slotShift)) >> slotShift) * SLOT_BYTES;
}

function addSign(hash: u32, sign: u8): void {
  store<u8>(hash >> signShift, load<u8>(hash >> signShift, SIGNS) | sign, SIGNS);
}

export function addTerm(term: i32, start: usize, length: u32): void {
  store<u8>(load<u8>(start), 1, STARTS_TERM);
  let hash: u32 = 0;
  for (let at = start; at < start + length; at++) {
    if (at > start && (inWord(at - 1) & inWord(at)) === 0) addSign(hash, GOES_ON);
    hash = mixed(hash, at);
  }
  addSign(hash, TERM_ENDS);
  let tries: u32 = 0;
  while (load<u32>(slotAt(hash, tries), 4) !== 0) tries++;
  store<u32>(slotAt(hash, tries), start);
  store<u32>(slotAt(hash, tries), length, 4);
  store<i32>(slotAt(hash, tries), term, 8);
}

function reportTerm(hash: u32, start: usize, end: usize): void {
  for (let tries: u32 = 0; load<u32>(slotAt(hash, tries), 4) !== 0; tries++) {
    const slot = slotAt(hash, tries);
    if (load<usize>(slot, 4) !== end - start || !haveSameBytes(load<u32>(slot), start, end - start)) continue;
    onMatch(load<i32>(slot, 8), <i32>(end - text));
    return;
  }
}

function matchAt(start: usize, end: usize): void {
  let hash: u32 = 0;
  for (let at = start; at < end; ) {
    const isWord = inWord(at);
    do hash = mixed(hash, at++);
    while (isWord & inWord(at));
    const sign = load<u8>(hash >> signShift, SIGNS);
    if (sign & TERM_ENDS) reportTerm(hash, start, at);
    if ((sign & GOES_ON) === 0) return;
  }
}

function searchAfterPrefix(end: usize, prefix: usize, prefixLength: u32): void {
  const firsts = v128.load8_splat(prefix);
  const lasts = v128.load8_splat(prefix + prefixLength - 1);
  for (let at = text; at + prefixLength < end; at += 16) {
    const fitsAtBothEnds = v128.and(i8x16.eq(v128.load(at), firsts), i8x16.eq(v128.load(at + prefixLength - 1), lasts));
    for (let hits = i8x16.bitmask(fitsAtBothEnds); hits !== 0; hits &= hits - 1) {
      const start = at + ctz(hits);
      const startsInWord = inWord(start - 1) & inWord(start);
      if (!startsInWord && haveSameBytes(start, prefix, prefixLength)) matchAt(start + prefixLength, end);
    }
  }
}

function searchEverywhere(end: usize): void {
  let afterWord: u8 = 0;
  for (let at = text; at < end; at++) {
    const isWord = inWord(at);
    if (load<u8>(load<u8>(at), STARTS_TERM) > (afterWord & isWord)) matchAt(at, end);
    afterWord = isWord;
  }
}

/** The byte before the text is overwritten, and so are the sixteen after it. */
export function searchWords(start: usize, end: usize, prefix: usize, prefixLength: u32, foldsCase: bool): void {
  text = start;
  store<u8>(start - 1, LF);
  store<u8>(end, LF);
  if (foldsCase) for (let at = start; at < end; at += 16) copyFolded(at, at, true);
  if (prefixLength > 0) searchAfterPrefix(end, prefix, prefixLength);
  else searchEverywhere(end);
}
