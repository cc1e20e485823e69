import { bytesOf } from '../work/file-io.ts';
import { HEAD_BYTES, type LongKeys } from './long-keys.ts';

// A record is the key's length, the value's length, the key padded with zeros to whole words, and the value.
export const KEY_AT = 8;

export const viewOf = (bytes: Buffer): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
export const valueStart = (view: DataView, at: number): number => at + KEY_AT + view.getUint32(at);
export const recordEnd = (view: DataView, at: number): number => valueStart(view, at) + view.getUint32(at + 4);

const pastHead = (view: DataView, at: number): string =>
  bytesOf(view).toString('latin1', at + KEY_AT + HEAD_BYTES, valueStart(view, at));

export function compareKeys(a: DataView, aAt: number, b: DataView, bAt: number, longKeys?: LongKeys): number {
  const shorter = Math.min(a.getUint32(aAt), b.getUint32(bAt));
  const haveTails = shorter > HEAD_BYTES && longKeys !== undefined;
  const end = KEY_AT + (haveTails ? HEAD_BYTES : shorter);
  for (let at = KEY_AT; at < end; at += 4) {
    const difference = a.getUint32(aAt + at) - b.getUint32(bAt + at);
    if (difference !== 0) return difference;
  }
  if (haveTails) return longKeys.compareTails(pastHead(a, aAt), pastHead(b, bAt));
  return a.getUint32(aAt) - b.getUint32(bAt);
}

export const valueIn = (record: Buffer): Buffer => record.subarray(KEY_AT + record.readUInt32BE(0));
