import type { RowBatch } from '../../tables/row-batch.ts';
import type { ByteBuilder } from '../../work/byte-builder.ts';

const SPACE = 0x20;
const APOSTROPHE = 0x27;
const ZERO = 0x30;
const NINE = 0x39;
const EQUALS = 0x3d;
const TILDE = 0x7e;
const LONGEST = 0xffff;

const isDigit = (byte: number): boolean => byte >= ZERO && byte <= NINE;

/**
 * Writes `textKey` of a cell straight from its bytes. Returns false, and leaves the rest to `textKey`, for a cell that
 * is blank, guarded or anything but printable ASCII.
 */
export function writePlainTextKey(batch: RowBatch, row: number, column: number, key: ByteBuilder): boolean {
  if (column >= batch.cellCount(row) || batch.flags[row] !== 0) return false;
  const { text, grammar } = batch;
  let at = batch.cellStart(row, column);
  let end = batch.cellEnd(row, column);
  if (at < end && text[at] === grammar.quote) {
    at++;
    end--;
  }
  while (at < end && text[at] === SPACE) at++;
  while (at < end && text[end - 1] === SPACE) end--;
  const first = text[at];
  if (at >= end || end - at > LONGEST || first === EQUALS || first === APOSTROPHE || first === grammar.quote)
    return false;

  key.reserve((end - at) * 4 + 2);
  const { bytes } = key;
  let { length } = key;
  while (at < end) {
    const byte = text[at];
    if (byte < SPACE || byte > TILDE) return false;
    if (!isDigit(byte)) {
      bytes[length++] = byte >= 0x41 && byte <= 0x5a ? byte | 0x20 : byte;
      at++;
      continue;
    }
    while (at < end && text[at] === ZERO) at++;
    const head = length;
    for (length += 3; at < end && isDigit(text[at]); ) bytes[length++] = text[at++];
    bytes[head] = ZERO;
    key.view.setUint16(head + 1, length - head - 3);
  }
  key.view.setUint16(length, 0);
  key.length = length + 2;
  return true;
}
