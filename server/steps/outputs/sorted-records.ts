import type { Sorter } from '../../keys/sorter.ts';
import type { Progress } from '../../work/progress.ts';
import { ProgressShare } from '../../work/progress-share.ts';

const NOT_ASCII = /[^\0-\x7f]/;

/** A sort key for a text without NUL: its UTF-8, a byte in each character. */
export const byteKey = (text: string): string => (NOT_ASCII.test(text) ? Buffer.from(text).toString('latin1') : text);

/** A sort key for a whole number from 0. */
export const placeKey = (number: number): string => number.toString(36).padStart(11, '0');

export function addRecord(sorter: Sorter, key: string, record: unknown): void {
  sorter.add(key, Buffer.from(JSON.stringify(record)));
}

/** What `addRecord` was given, in the order of the keys. It advances `progress` by `bytes` in all. */
export function* recordsOf<Record>(sorter: Sorter, progress: Progress, bytes = 0): Generator<Record, undefined> {
  const share = new ProgressShare(progress, bytes);
  share.expect(sorter.length);
  for (const value of sorter.sorted()) {
    share.advance(1);
    yield JSON.parse(value.toString());
  }
}
