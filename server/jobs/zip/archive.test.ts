import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import yauzl from 'yauzl';
import { tempFolder } from '../../testing/folders.ts';
import { zipOf } from './archive.ts';
import { entryName } from './entries.ts';

function saved(contents: Buffer[]) {
  const folder = tempFolder();
  return contents.map((content, number) => {
    const location = path.join(folder, String(number));
    fs.writeFileSync(location, content);
    return { path: `été/日本 ${number}.csv`, location };
  });
}

async function entriesOf(files) {
  const zip = await yauzl.fromBufferPromise(await buffer(zipOf(files)));
  const entries = [];
  for await (const entry of zip.eachEntry()) {
    entries.push({ entry, content: await buffer(await zip.openReadStreamPromise(entry)) });
  }
  return entries;
}

test('another reader finds the names, bytes and checksums of any files', async () => {
  const sizes = fc.array(fc.oneof(fc.nat(40), fc.constantFrom(0, 65_536, 65_537, 600_000)), {
    maxLength: 70,
    size: 'max',
  });
  await fc.assert(
    fc.asyncProperty(sizes, fc.uint8Array({ minLength: 1, maxLength: 999, size: 'max' }), async (lengths, pattern) => {
      const contents = lengths.map((length) => Buffer.alloc(length, pattern));
      const files = saved(contents);
      const entries = await entriesOf(files);
      expect(entries.map(({ entry }) => [entry.fileName, entry.crc32])).toEqual(
        files.map((file, number) => [file.path, crc32(contents[number])]),
      );
      expect(entries.every(({ content }, number) => content.equals(contents[number]))).toBe(true);
    }),
    { numRuns: 8 },
  );
});

test.each([
  ['to the second', new Date(2021, 4, 6, 7, 8, 9)],
  ['before 1980', new Date(1975, 0, 2, 3, 4, 5)],
  ['after 2038', new Date(2050, 0, 2, 3, 4, 6)],
])('a file keeps its time, %s', async (_, time) => {
  const files = saved([Buffer.from('a')]);
  fs.utimesSync(files[0].location, time, time);
  expect((await entriesOf(files))[0].entry.getLastModDate()).toEqual(time);
});

test('files are not read until the download asks for them', async () => {
  const files = saved(Array.from({ length: 200 }, () => randomBytes(4000)));
  const zip = zipOf(files);
  zip.read(0);
  await vi.waitUntil(() => zip.readableLength >= zip.readableHighWaterMark);
  fs.rmSync(files[199].location);
  await expect(buffer(zip)).rejects.toThrow('ENOENT');
});

test('a file that grows while it is sent breaks the download off', async () => {
  const files = saved([randomBytes(8_000_000)]);
  const zip = zipOf(files);
  zip.read(0);
  await vi.waitUntil(() => zip.readableLength > 0);
  fs.appendFileSync(files[0].location, 'more');
  await expect(buffer(zip)).rejects.toThrow('changed while it was being downloaded');
});

test('ZIP entries unpack inside their folder and never onto each other', () => {
  const taken = new Set();
  const names = ['a.csv', 'A.csv', '/a.csv', '../b.csv', '..\\c.csv', 'c:d.csv', 'v1.2/e', 'v1.2/E'];
  expect(names.map((name) => entryName(name, taken))).toEqual([
    'a.csv',
    'A (2).csv',
    'a (3).csv',
    '_/b.csv',
    '.._c.csv',
    'c_d.csv',
    'v1.2/e',
    'v1.2/E (2)',
  ]);
});
