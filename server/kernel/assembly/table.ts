import { haveSameBytes } from './bytes';
import { BYTE_LENGTH, HASH, hashOf, OWNER, recordEnd } from './records';

// A module of its own, since two threads can share its memory: room for each to work in, slots, and the arena.
// The arena holds records without their first two words, each known by the word at which it would begin. A slot is that
// entry with a few bits of the hash above it, or 0. Small slots matter most, since nearly every probe misses the cache.

/** Room for two addresses for each record that is looked at ahead. */
const TO_TOUCH: u32 = 16;
/** Room for the address of each. */
const UNDECIDED: u32 = 640;
const LISTS_BYTES: u32 = 1024;
/** Where a `TableGuest` puts its records. */
export const GUEST_TRAY: u32 = 2 * LISTS_BYTES;
export const GUEST_TRAY_BYTES: u32 = 128 * 1024;
const SLOTS: u32 = GUEST_TRAY + GUEST_TRAY_BYTES;
/** Four slots, which are compared at once. */
const BUCKET_BYTES: u32 = 16;
const MATCH_BYTES: u32 = 12;
/** Slots are touched this many at a time before they are used, so that the cache misses overlap. */
const LOOK_AHEAD: i32 = 64;

/** Where this thread has its two lists. */
let lists: u32 = 0;
let arena: usize = 0;
let entryMask: u32 = 0;
let buckets: u32 = 0;
export let keyCount: u32 = 0;
/** The entry that the next key gets. */
export let nextEntry: u32 = 1;
/** Once one key has found no room no other is added, so that each key's first row is the one that is kept. */
export let isFull: bool = false;
/** Written only so that the compiler keeps the reads that warm the cache. */
export let touched: u32 = 0;

/** The end of the list of records that the last look ahead could not rule out. */
let undecidedEnd: u32 = 0;

/** Returns the word at which the arena begins. */
export function layOut(mostSlots: u32, entryBits: u32): u32 {
  arena = SLOTS + mostSlots * 4;
  entryMask = (1 << entryBits) - 1;
  return <u32>arena >> 2;
}

/** Makes this instance the guest of a table that has this many slots. */
export function visit(capacity: u32): void {
  lists = LISTS_BYTES;
  buckets = capacity >> 2;
}

export function clear(): void {
  keyCount = 0;
  nextEntry = 1;
  isFull = false;
}

/** The high bits choose the bucket, since a spill's partition has used the low ones. */
function homeOf(hash: u32): usize {
  return SLOTS + <u32>((<u64>hash * <u64>buckets) >> 32) * BUCKET_BYTES;
}

function tagOf(hash: u32): u32 {
  return (hash * 0x9e3779b1) & ~entryMask;
}

function recordOf(slotValue: u32): usize {
  return arena + ((slotValue & entryMask) << 2);
}

/** A bit for each of the bucket's slots that is empty. */
function emptiesIn(bucket: usize): u32 {
  return i32x4.bitmask(i32x4.eq(v128.load(bucket), i32x4.splat(0)));
}

/** A bit for each of the bucket's slots that may hold a key with this hash. */
function candidatesIn(bucket: usize, hash: u32): u32 {
  const tags = v128.andnot(v128.load(bucket), i32x4.splat(entryMask));
  return i32x4.bitmask(i32x4.eq(tags, i32x4.splat(tagOf(hash)))) & ~emptiesIn(bucket);
}

function haveSameKey(record: usize, other: usize): bool {
  return haveSameBytes(record + BYTE_LENGTH, other + BYTE_LENGTH, recordEnd(record) - record - BYTE_LENGTH);
}

/** The slot that holds the record's key, or the empty one where it belongs. */
function slotOf(record: usize, hash: u32): usize {
  let bucket = homeOf(hash);
  while (true) {
    for (let candidates = candidatesIn(bucket, hash); candidates !== 0; candidates &= candidates - 1) {
      const slot = bucket + (ctz(candidates) << 2);
      if (haveSameKey(record, recordOf(load<u32>(slot)))) return slot;
    }
    const empties = emptiesIn(bucket);
    if (empties !== 0) return bucket + (ctz(empties) << 2);
    bucket += BUCKET_BYTES;
    if (bucket === SLOTS + buckets * BUCKET_BYTES) bucket = SLOTS;
  }
}

/** Takes another number of slots, a multiple of four, and puts the keys back in them. */
export function resize(capacity: u32, hashMask: u32): void {
  buckets = capacity >> 2;
  memory.fill(SLOTS, 0, buckets * BUCKET_BYTES);
  for (let record = arena + 4; record < arena + (nextEntry << 2); record = recordEnd(record) - OWNER) {
    const hash = hashOf(record) & hashMask;
    store<u32>(slotOf(record, hash), tagOf(hash) | (<u32>(record - arena) >> 2));
  }
}

/** Returns the end of the records that it looked at. */
function lookAhead(from: usize, end: usize): usize {
  let seen: u32 = 0;
  let to = from;
  for (let count = 0; count < LOOK_AHEAD && to < end; count++, to = recordEnd(to)) {
    seen |= load<u32>(homeOf(load<u32>(to, HASH)));
  }
  // Listed first and touched in a loop of their own, since the processor looks only a few hundred instructions ahead.
  let listed = lists + TO_TOUCH;
  let undecided = lists + UNDECIDED;
  for (let record = from; record < to; record = recordEnd(record)) {
    const hash = load<u32>(record, HASH);
    const home = homeOf(hash);
    const candidates = candidatesIn(home, hash);
    const held = recordOf(load<u32>(home + ((ctz(candidates) & 3) << 2)));
    // Both ends, since an entry often lies across two lines of the cache.
    store<u32>(listed, held + OWNER);
    store<u32>(listed, held + recordEnd(record) - record, 4);
    listed += (<u32>(candidates !== 0)) << 3;
    store<u32>(undecided, record);
    undecided += (<u32>(candidates !== 0) | <u32>(emptiesIn(home) === 0)) << 2;
  }
  undecidedEnd = undecided;
  for (let at = lists + TO_TOUCH; at < listed; at += 4) seen |= load<u32>(load<u32>(at));
  touched = seen;
  return to;
}

function writeMatch(at: usize, recordOffset: usize, origin: u64): void {
  store<u32>(at, <u32>recordOffset >> 2);
  store<u64>(at, origin, 4);
}

/**
 * Looks up the records that lie between two words, outside the table. For each that is held it writes three words
 * after them: where the record begins, and the owner and sheet row of the held key. Returns how many such matches.
 */
export function find(startWord: u32, endWord: u32): u32 {
  const start: usize = startWord << 2;
  const end: usize = endWord << 2;
  let match = end;
  for (let from = start; from < end; ) {
    from = lookAhead(from, end);
    for (let at = lists + UNDECIDED; at < undecidedEnd; at += 4) {
      const record = load<usize>(at);
      const value = load<u32>(slotOf(record, load<u32>(record, HASH)));
      writeMatch(match, record - start, load<u64>(recordOf(value), OWNER));
      match += <u32>(value !== 0) * MATCH_BYTES;
    }
  }
  return <u32>(match - end) / MATCH_BYTES;
}

/** Like `find`, and adds the records that are not held. One that finds no room is a match with the sheet row 0. */
export function add(startWord: u32, endWord: u32, mostKeys: u32, mostEntry: u32, remembersLast: bool): u32 {
  const start: usize = startWord << 2;
  const end: usize = endWord << 2;
  let match = end;
  let lookedAt = start;
  for (let record = start, next = start; record < end; record = next) {
    if (record === lookedAt) lookedAt = lookAhead(record, end);
    next = recordEnd(record);
    const hash = load<u32>(record, HASH);
    const slot = slotOf(record, hash);
    const value = load<u32>(slot);
    let origin: u64 = 0;
    if (value !== 0) {
      origin = load<u64>(recordOf(value), OWNER);
      if (remembersLast) store<u64>(recordOf(value), load<u64>(record, OWNER), OWNER);
    } else if (isFull || keyCount >= mostKeys || nextEntry > mostEntry) {
      isFull = true;
    } else {
      // The entry lies well below the record, so copying too much overwrites nothing that is still to be read.
      const entry = recordOf(nextEntry);
      for (let at: usize = OWNER; record + at < next; at += 16) v128.store(entry + at, v128.load(record + at));
      store<u32>(slot, tagOf(hash) | nextEntry);
      nextEntry += <u32>(next - record - OWNER) >> 2;
      keyCount++;
      continue;
    }
    writeMatch(match, record - start, origin);
    match += MATCH_BYTES;
  }
  return <u32>(match - end) / MATCH_BYTES;
}
