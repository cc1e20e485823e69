import { longerThan } from '../work/arrays.ts';

// A key record is these five words, then the key's bytes, padded with zeros to whole words.
export const HASH = 0;
/** The row's place among all the rows that the step reads. */
export const POSITION = 1;
/** The number of the row's file. */
export const OWNER = 2;
export const SHEET_ROW = 3;
export const BYTE_LENGTH = 4;
export const KEY = 5;

/** It never occurs in UTF-8, so no text can pass for it. */
export const BETWEEN_CELLS = 0xff;

export const wordsFor = (bytes: number): number => (bytes + 3) >> 2;

/** Where the record that begins at this word ends. */
export const endOfRecord = (words: Int32Array, start: number): number =>
  start + KEY + wordsFor(words[start + BYTE_LENGTH]);

const LANE_WEIGHTS = Int32Array.of(0x85ebca6b, 0xc2b2ae35, 0x27d4eb2f, 0x165667b1);

/** In four lanes, each of every fourth word, which the kernel works out at once. */
function hashOf(words: Int32Array, start: number, byteLength: number): number {
  const end = start + wordsFor(byteLength);
  let sum = 0;
  for (let lane = 0; lane < 4; lane++) {
    let hash = byteLength;
    for (let at = start; at < end; at += 4) {
      hash = Math.imul(hash ^ (at + lane < end ? words[at + lane] : 0), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    sum = (sum + Math.imul(hash, LANE_WEIGHTS[lane])) | 0;
  }
  const hash = Math.imul(sum ^ (sum >>> 15), 0x85ebca6b);
  return hash ^ (hash >>> 16);
}

/** Keys packed into one array, so that millions of them cost no objects. It is filled again for each batch of rows. */
export class KeyBatch {
  count = 0;
  /** Where each record begins in `words`. The next entry says where it ends. */
  starts = new Int32Array(256);
  words = new Int32Array(4096);
  bytes = Buffer.from(this.words.buffer);
  readonly hashMask: number;

  /** A mask with few bits forces collisions, which must never change a result. */
  constructor(hashMask = -1) {
    this.hashMask = hashMask;
  }

  /** Where the bytes of the next key go. */
  get nextKeyByte(): number {
    return (this.starts[this.count] + KEY) * 4;
  }

  /** Makes room for this many bytes, and this many records. */
  reserve(byteLength: number, count = 0): void {
    if (byteLength + 8 <= this.bytes.length && count < this.starts.length) return;
    this.words = longerThan(this.words, wordsFor(byteLength + 8));
    this.bytes = Buffer.from(this.words.buffer);
    this.starts = longerThan(this.starts, count);
  }

  /** Completes the record whose key was written from `nextKeyByte` up to `endByte`. */
  finishKey(endByte: number, position: number, owner: number, sheetRow: number): void {
    const { words } = this;
    const start = this.starts[this.count];
    const byteLength = endByte - (start + KEY) * 4;
    const end = wordsFor(endByte);
    for (let at = endByte; at < end * 4; at++) this.bytes[at] = 0;
    words[start + HASH] = hashOf(words, start + KEY, byteLength) & this.hashMask;
    words[start + POSITION] = position;
    words[start + OWNER] = owner;
    words[start + SHEET_ROW] = sheetRow;
    words[start + BYTE_LENGTH] = byteLength;
    this.#endRecord(end);
  }

  addText(key: string, position: number, owner: number, sheetRow: number, encoding?: 'latin1'): void {
    const start = this.nextKeyByte;
    this.reserve(start + key.length * 3);
    this.finishKey(start + this.bytes.write(key, start, encoding), position, owner, sheetRow);
  }

  /** Copies the records of another batch, from `first` up to `end`. */
  append({ words, starts }: KeyBatch, first: number, end: number): void {
    const shift = this.starts[this.count] - starts[first];
    this.reserve((starts[end] + shift) * 4, this.count + end - first);
    this.words.set(words.subarray(starts[first], starts[end]), starts[first] + shift);
    for (let index = first; index < end; index++) this.starts[++this.count] = starts[index + 1] + shift;
  }

  /** Takes over memory that holds this many records. */
  use({ words, starts }: Pick<KeyBatch, 'words' | 'starts'>, count: number): void {
    Object.assign(this, { words, starts, count, bytes: Buffer.from(words.buffer) });
  }

  /** Finds the records in the first `length` words, which were read back from disk. */
  adopt(length: number): void {
    this.count = 0;
    for (let at = 0; at < length; ) {
      at = endOfRecord(this.words, at);
      this.#endRecord(at);
    }
  }

  field(index: number, field: number): number {
    return this.words[this.starts[index] + field];
  }

  keyStart(index: number): number {
    return (this.starts[index] + KEY) * 4;
  }

  keyEnd(index: number): number {
    return this.keyStart(index) + this.field(index, BYTE_LENGTH);
  }

  #endRecord(end: number): void {
    if (++this.count === this.starts.length) this.reserve(0, this.count);
    this.starts[this.count] = end;
  }
}
