import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { crc32, deflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import yauzl from 'yauzl';
import { directoryEnd, directoryRecord, entryHeader, entryTrailer } from './records.ts';

const GB = 2 ** 30;
const DATA = deflateRawSync('hello');
const PACKED = { crc: crc32('hello'), packedSize: DATA.length };

/** Opens a ZIP whose one entry comes after `offset` zeros, and is listed `times` over. */
function open({ offset = 0, size = 5, times = 1 }) {
  const entry = { name: 'a.txt', modified: new Date(2020, 0, 1), mode: 0o100644, size, offset };
  const body = Buffer.concat([entryHeader(entry), DATA, entryTrailer(entry, PACKED)]);
  const directory = Buffer.concat(Array(times).fill(directoryRecord(entry, PACKED)));
  const bytes = Buffer.concat([body, directory, directoryEnd(times, offset + body.length, directory.length)]);
  class AfterZeros extends yauzl.RandomAccessReader {
    _readStreamForRange(start: number, end: number) {
      const range = Buffer.alloc(end - start);
      bytes.copy(range, Math.max(0, offset - start), Math.max(0, start - offset), end - offset);
      return Readable.from([range], { objectMode: false });
    }
  }
  return yauzl.fromRandomAccessReaderPromise(new AfterZeros(), offset + bytes.length, { autoClose: false });
}

test.each([0, 4 * GB - 100, 4 * GB - 2, 4 * GB - 1, 4 * GB, 40 * GB])(
  'an entry at byte %d is found',
  async (offset) => {
    const zip = await open({ offset });
    const { value: entry } = await zip.eachEntry().next();
    expect(entry.relativeOffsetOfLocalHeader).toBe(offset);
    expect(String(await buffer(await zip.openReadStreamPromise(entry)))).toBe('hello');
  },
);

test.each([3 * GB, 4 * GB - 1, 40 * GB])('an entry of %d bytes says so', async (size) => {
  const { value: entry } = await (await open({ size })).eachEntry().next();
  expect([entry.uncompressedSize, entry.compressedSize]).toEqual([size, DATA.length]);
});

test.each([65_534, 65_535, 70_000])('%d entries are counted', async (times) => {
  expect((await open({ times })).entryCount).toBe(times);
});
