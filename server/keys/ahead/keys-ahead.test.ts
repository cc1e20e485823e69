import path from 'node:path';
import { expect, test } from 'vitest';
import { detectLayout } from '../../tables/detect/layout.ts';
import { scanFile } from '../../tables/scan-file.ts';
import { tempFolder } from '../../testing/folders.ts';
import { numbered } from '../../testing/tables.ts';
import { KeyBatch } from '../key-batch.ts';
import { KeyReader } from '../key-reader.ts';
import { keysAhead } from './keys-ahead.ts';

const OPTIONS = { columns: [1], match: 'loose' };
const copyOf = ({ words, starts, count }, batch) =>
  [batch.count, batch.byteLength, count, Buffer.from(words.buffer, 0, starts[count] * 4).toString('base64')].join();

function fileOf(text) {
  const location = path.join(tempFolder({ 'list.csv': Buffer.from(text, 'latin1') }), 'list.csv');
  return { name: 'list.csv', location, layout: detectLayout(location, 'list.csv', {}) };
}

async function readAhead(file) {
  const [keys, batches] = [new KeyBatch(), []];
  for await (const stretch of keysAhead(file, OPTIONS, keys, { ownBatches: 2 })) batches.push(copyOf(keys, stretch));
  return batches;
}

test.each([
  ['short rows', ''],
  ['a long row', `1,${'long'.repeat(2 ** 20)}\n${numbered(50_000)}`],
])('another thread makes the same keys of %s, and finds an encoding that shows only at the end', async (_, more) => {
  const text = `${numbered(150_000)}${more}0,"Zoë, Müller"\n`;
  const [here, there] = [fileOf(text), fileOf(text)];
  const [reader, keys] = [new KeyReader(OPTIONS), new KeyBatch()];
  const wanted = Array.from(scanFile(here), (batch) => {
    reader.read(batch, keys);
    return copyOf(keys, batch);
  });
  expect(wanted.length).toBeGreaterThan(4);
  expect((await readAhead(there)).join() === wanted.join()).toBe(true);
  expect(there.layout.encoding).toBe('windows-1252');
});

test('a damaged list fails with its line', async () => {
  await expect(readAhead(fileOf(`${numbered(150_000)}0,"open\n`))).rejects.toMatchObject({
    problem: { code: 'unclosed-quote', line: 150_002 },
  });
});

test('the thread ends when the reader stops early', async () => {
  const started = new Promise((resolve) => process.once('worker', resolve));
  for await (const _ of keysAhead(fileOf(numbered(150_000)), OPTIONS, new KeyBatch())) break;
  expect((await started).threadId).toBe(-1);
});
