import { expect, test } from 'vitest';
import { Outlook } from './outlook.ts';

const ROOM = 64_000;

/** The share of the input that is read before giving up, or undefined. */
function givesUpAt(inputBytes, keyBytesAt) {
  const outlook = new Outlook(inputBytes, ROOM);
  for (let read = 100; read <= inputBytes; read += 100) {
    if (outlook.isHopeless(100, keyBytesAt(read))) return read / inputBytes;
  }
  return undefined;
}

test('gives up early on keys that keep coming and need twice the room', () => {
  expect(givesUpAt(4 * ROOM, (read) => read / 2)).toBe(1 / 32);
});

test('goes on with keys that fit, or nearly', () => {
  expect(givesUpAt(ROOM, (read) => read / 2)).toBeUndefined();
  expect(givesUpAt(2.2 * ROOM, (read) => read / 2)).toBeUndefined();
});

test('goes on with a huge input that draws on few keys', () => {
  const distinct = ROOM / 2;
  expect(givesUpAt(100 * ROOM, (read) => distinct * (1 - Math.exp(-read / distinct)))).toBeUndefined();
});
