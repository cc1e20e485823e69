import exifr from 'exifr';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { sampleFiles } from './samples.ts';
import type { IncomingFile } from './uploads.ts';

const bytesOf = ({ content }: IncomingFile) => Buffer.concat([...(content as Buffer[])]);

test('each sample export has repeated and unsubscribed addresses, all at example.com', () => {
  const tables = sampleFiles('tables').files.map((file) =>
    Papa.parse<{ Email: string }>(String(bytesOf(file)), { header: true, skipEmptyLines: true, delimiter: ',' }),
  );
  expect(tables.flatMap(({ errors }) => errors)).toEqual([]);
  const addresses = tables.map(({ data }) => data.map(({ Email }) => Email.trim().toLowerCase()));
  expect(addresses.flat().filter((address) => !/^[a-z.]+@example\.com$/.test(address))).toEqual([]);
  const unsubscribed = new Set(addresses.pop());
  for (const month of addresses) {
    expect(month.length - new Set(month).size).toBeGreaterThan(10);
    expect(month.filter((address) => unsubscribed.has(address)).length).toBeGreaterThan(10);
  }
});

test('sample photos say when they were taken', async () => {
  const [first] = sampleFiles('photos').files;
  expect(await exifr.parse(bytesOf(first), { reviveValues: false })).toEqual({
    DateTimeOriginal: '2025:07:12 09:14:00',
  });
});
