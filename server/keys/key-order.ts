import { bytesOf } from '../work/file-io.ts';
import { onlyCancel, type Progress } from '../work/progress.ts';
import { type Sequence, upTo } from '../work/shelf/sequence.ts';
import type { Shelf } from '../work/shelf/shelf.ts';
import { Sorter } from './sorter.ts';

const KEYS_WEIGHED = 16;
const BYTES_PER_KEY = 64;
const PAST_ASCII = /[^\0-\x7f]/g;

/** A byte in each character, in the order in which JavaScript compares the texts. UTF-8 has another. */
const unitBytes = (text: string): string =>
  text.replace(PAST_ASCII, (unit) => String.fromCharCode(0x80, unit.charCodeAt(0) >> 8, unit.charCodeAt(0) & 0xff));

function weightOf(keys: Sequence<string>): number {
  let characters = 0;
  for (let at = 0; at < KEYS_WEIGHED; at++) characters += keys.at(Math.floor((at * keys.length) / KEYS_WEIGHED)).length;
  return keys.length * (BYTES_PER_KEY + (characters * 2) / KEYS_WEIGHED);
}

function orderOnDisk(keys: Sequence<string>, { budget, scratch }: Shelf, progress: Progress): number[] {
  const sorter = new Sorter({ budget, scratch, progress: onlyCancel(progress) });
  try {
    const number = Int32Array.of(0);
    const numberBytes = bytesOf(number);
    for (const key of keys) {
      progress.advance(0);
      sorter.add(unitBytes(key), numberBytes);
      number[0]++;
    }
    return Array.from(sorter.sorted(), (value) => {
      value.copy(numberBytes);
      return number[0];
    });
  } finally {
    sorter.remove();
  }
}

/** The numbers of the keys, from that of the least key on. No key may end in NUL. */
export function orderOfKeys(keys: Sequence<string>, shelf: Shelf, progress: Progress): number[] {
  if (keys.length < 2) return upTo(keys.length);
  if (!shelf.hold(weightOf(keys))) return orderOnDisk(keys, shelf, progress);
  const held = [...keys];
  return upTo(held.length).sort((a, b) => (held[a] < held[b] ? -1 : held[a] > held[b] ? 1 : 0));
}
